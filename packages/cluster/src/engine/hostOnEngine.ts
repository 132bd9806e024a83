import type { NonEmptyArray } from "effect/Array"
import type * as Cause from "effect/Cause"
import * as Entity from "effect/cluster/Entity"
import type { Sharding } from "effect/cluster/Sharding"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { detached, jobCancellation, type JobNode } from "@korou/core/kernel"
import type { EntityDefinition, SingletonDefinition } from "../definitions.ts"
import { EntityHost } from "../hosting/EntityHost.ts"
import type { Runner } from "../hosting/Runner.ts"
import { hasSequel, MAX_MESSAGE_BYTES, type Message } from "../wire.ts"
import { groupOf, shardEntity } from "./protocol.ts"

/** What the hosted side needs of its link. */
export interface Landlord {
  readonly runner: Runner
  /** Whether this process may serve the shards that the engine has given it. */
  readonly mayServe: boolean
  /** A host for each shard that has been called here. */
  readonly hosts: Map<string, EntityHost>
  /** Lets the methods that are running in `hosts` finish, for a while. */
  drain(hosts: readonly EntityHost[]): Effect.Effect<unknown>
}

/** Serves the shards of an entity type that the engine gives this process. */
export function hostEntity(
  sharding: Sharding["Service"],
  landlord: Landlord,
  definition: EntityDefinition,
): Effect.Effect<void, never, Scope> {
  const entity = shardEntity(groupOf("entity", definition.name))
  const serveShard = Effect.gen(function* () {
    const { shardId } = yield* Entity.CurrentAddress
    const host = new EntityHost(
      landlord.runner,
      definition,
      () => landlord.mayServe && sharding.hasShardId(shardId),
    )
    landlord.hosts.set(shardId.toString(), host)
    yield* Effect.addFinalizer(() =>
      // The engine has waited for the calls that it brought, and knows nothing of this process's own.
      landlord.drain([host]).pipe(
        Effect.andThen(moveAway(host.job)),
        Effect.map(() => landlord.hosts.delete(shardId.toString())),
      ),
    )
    return entity.of({
      Ask: ({ payload }) => answer(host, payload),
      Collect: ({ payload }) =>
        Stream.unwrap(Effect.map(queueReplies(host, payload), Stream.fromQueue)).pipe(
          Stream.chunks,
          Stream.flatMap((replies) => Stream.fromArrays(...batchesOf(replies))),
        ),
    })
  })
  return sharding.registerEntity(entity, serveShard, { concurrency: "unbounded", disableFatalDefects: true })
}

/** Runs a singleton while the engine gives it to this process. */
export function hostSingleton(
  sharding: Sharding["Service"],
  { runner }: Landlord,
  definition: SingletonDefinition,
): Effect.Effect<void, never, Scope> {
  const shardGroup = groupOf("singleton", definition.name)
  const running = Effect.acquireRelease(
    Effect.sync(() => runner.startSingleton(definition)),
    moveAway,
  )
  return sharding.registerSingleton(shardGroup, Effect.asVoid(running), { shardGroup })
}

/** The engine keeps the lease until this has ended, so the next owner starts after the cleanup. */
function moveAway(job: JobNode): Effect.Effect<void> {
  return Effect.callback((resume) => {
    job.cancel(jobCancellation("It is moving to another runner"))
    job.whenCompleted(() => detached(resume, Effect.void))
  })
}

function answer(host: EntityHost, request: Message): Effect.Effect<Message> {
  return Effect.callback((resume) =>
    Effect.sync(host.receive(request, (reply) => detached(resume, Effect.succeed(reply)))),
  )
}

/** The queue is bounded by the flow's credit. */
function queueReplies(
  host: EntityHost,
  request: Message,
): Effect.Effect<Queue.Dequeue<Message, Cause.Done>, never, Scope> {
  return Effect.tap(Queue.unbounded<Message, Cause.Done>(), (queue) => {
    const enqueue = (reply: Message): void => {
      Queue.offerUnsafe(queue, reply)
      if (!hasSequel(reply)) Queue.endUnsafe(queue)
    }
    return Effect.acquireRelease(
      Effect.sync(() => host.receive(request, (reply) => detached(enqueue, reply))),
      (abandon) => Effect.sync(abandon),
    )
  })
}

/** The engine sends a batch as one frame, and takes a connection that is busy with a long frame for dead. */
function batchesOf(replies: readonly Message[]): Array<NonEmptyArray<Message>> {
  const batches: Array<NonEmptyArray<Message>> = []
  let room = 0
  for (const reply of replies) {
    if (reply.length <= room) {
      batches.at(-1)?.push(reply)
    } else {
      batches.push([reply])
      room = MAX_MESSAGE_BYTES
    }
    room -= reply.length
  }
  return batches
}
