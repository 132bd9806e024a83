import {
  actor,
  CancellationException,
  Channel,
  type Deferred,
  type Job,
  Mutex,
  onTimeout,
  produce,
  type ProducerScope,
  type ReceiveChannel,
  select,
  type SelectClause,
  Semaphore,
  type SendChannel,
  type Suspend,
} from "korou"
import { CAPACITIES, type Node } from "../program.ts"
import type { Actions, Env, Statements } from "./Env.ts"
import { builderOf, contextOf, enter } from "./jobs.ts"
import { exceptionOf } from "./World.ts"

/** The capacity of `node`, in the terms of Korou's constants. */
export function capacityOf({ capacity }: Node): number {
  const name = (Object.keys(CAPACITIES) as Array<keyof typeof CAPACITIES>).find(
    (key) => CAPACITIES[key] === capacity,
  )
  return name === undefined ? capacity! : Channel[name]
}

/** The block of `produce` or `channelFlow`. */
export function producerBlock(node: Node, env: Env): (producer: ProducerScope<number>) => Suspend<void> {
  return (producer) => {
    enter(node, env.world, producer)
    env.world.define(node, producer.channel, "sender")
    return env.inside({ producer }).visit(node)
  }
}

/** The channel that `node` receives from. */
export const receiver = (node: Node, { world }: Env): ReceiveChannel<number> => world.target(node)
const sender = (node: Node, { world }: Env): SendChannel<number> => world.target(node)
const mutex = (node: Node, { world }: Env): Mutex => world.target(node)
const semaphore = (node: Node, { world }: Env): Semaphore => world.target(node)
const body = (node: Node, env: Env) => (value?: unknown) => env.lambda(node, value, () => undefined)

/** What can be done to channels and locks without suspending. */
export const channelActions: Actions = {
  Channel(node, env) {
    const undelivered = node.handler && ((value: number) => env.handle(node, value))
    env.world.define(node, Channel(capacityOf(node), node.overflow, undelivered), "sender", "receiver")
  },
  trySend: (node, env) => sender(node, env).trySend(env.world.nextValue()),
  tryReceive: (node, env) => receiver(node, env).tryReceive(),
  close: (node, env) => sender(node, env).close(node.mode ? exceptionOf(node) : null),
  cancelChannel: (node, env) =>
    receiver(node, env).cancel(node.mode ? new CancellationException(`c${node.id}`) : null),
  invokeOnClose: (node, env) => sender(node, env).invokeOnClose((cause) => env.handle(node, cause)),
  isClosedForSend: (node, env) => sender(node, env).isClosedForSend,
  inspectReceiver: (node, env) => [receiver(node, env).isClosedForReceive, receiver(node, env).isEmpty],
  Mutex: (node, { world }) => world.define(node, Mutex(node.count === 1), "mutex"),
  tryLock: (node, env) => mutex(node, env).tryLock(node.mode),
  unlock: (node, env) => mutex(node, env).unlock(node.mode),
  inspectMutex: (node, env) => [mutex(node, env).isLocked, mutex(node, env).holdsLock("a")],
  Semaphore: (node, { world }) => world.define(node, Semaphore(node.capacity!, node.count), "semaphore"),
  tryAcquire: (node, env) => semaphore(node, env).tryAcquire(),
  release: (node, env) => semaphore(node, env).release(),
  availablePermits: (node, env) => semaphore(node, env).availablePermits,
}

type Chosen = (value?: unknown) => number | Suspend<number>

const clauses: Record<string, (node: Node, env: Env, chosen: Chosen) => SelectClause<number>> = {
  onSend: (node, env, chosen) => sender(node, env).onSend(env.world.nextValue(), () => chosen()),
  onReceive: (node, env, chosen) => receiver(node, env).onReceive(chosen),
  onReceiveCatching: (node, env, chosen) => receiver(node, env).onReceiveCatching(chosen),
  onAwait: (node, { world }, chosen) => world.target<Deferred<number>>(node).onAwait(chosen),
  onJoin: (node, { world }, chosen) => world.target<Job>(node).onJoin(chosen),
  onTimeout: (node, _, chosen) => onTimeout(node.ms!, chosen),
}

/** A clause counts as having run when it wins. */
function clauseOf(node: Node, env: Env): SelectClause<number> {
  return clauses[node.op]!(node, env, (value) => {
    env.world.count(node)
    return env.lambda(node, value, () => node.id)
  })
}

/** Channel builders, and waits on channels and locks. */
export const channelStatements: Statements = {
  send: (node, env) => sender(node, env).send(env.world.nextValue()),
  receive: (node, env) => receiver(node, env).receive(),
  receiveCatching: (node, env) => receiver(node, env).receiveCatching(),
  forEach: (node, env) => receiver(node, env).forEach(body(node, env)),
  *iterator(node, env) {
    const iterator = receiver(node, env).iterator()
    let left = node.count!
    while (left-- > 0 && (yield* iterator.hasNext())) yield* env.visit(node, iterator.next())
  },
  consumeEach: (node, env) => receiver(node, env).consumeEach(body(node, env)),
  consume: (node, env) => receiver(node, env).consume(() => env.visit(node)),
  channelToList: (node, env) => receiver(node, env).toList(),
  // In Kotlin this wait has a stack frame of its own. It is never generated: see recorded/differences.jsonl.
  *receiveInHelper(node, env) {
    env.world.note(node, "sees", yield* receiver(node, env).receive())
  },
  *produce(node, env) {
    const builder = builderOf(node, env, "produce", produce)
    env.world.define(
      node,
      builder(contextOf(node, env), capacityOf(node), producerBlock(node, env)),
      "receiver",
    )
  },
  *actor(node, env) {
    const builder = builderOf(node, env, "actor", actor)
    const mailbox = builder<number>(
      contextOf(node, env),
      capacityOf(node),
      node.start ?? "DEFAULT",
      (scope) => {
        enter(node, env.world, scope)
        env.world.define(node, scope.channel, "receiver")
        return env.visit(node)
      },
    )
    env.world.define(node, mailbox, "sender")
  },
  *sendOwn(_, { receivers: { producer }, world }) {
    if (producer !== undefined) yield* producer.send(world.nextValue())
  },
  *awaitClose(node, env) {
    const { producer } = env.receivers
    if (producer !== undefined) yield* producer.awaitClose(() => env.handle(node))
  },
  *select(node, env) {
    const ready = node.clauses?.filter((clause) => env.world.admit(clause)) ?? []
    return ready.length === 0 ? undefined : yield* select(...ready.map((clause) => clauseOf(clause, env)))
  },
  lock: (node, env) => mutex(node, env).lock(node.mode),
  withLock: (node, env) => mutex(node, env).withLock(node.mode, body(node, env)),
  acquire: (node, env) => semaphore(node, env).acquire(),
  withPermit: (node, env) => semaphore(node, env).withPermit(body(node, env)),
}
