import { CAPACITIES, type Node } from "../program.ts"
import { block, callback, outcome, placement, reason, start } from "./jobs.ts"
import type { Fields, Grammar, Writer } from "./Writer.ts"

const { RENDEZVOUS, CONFLATED, BUFFERED, UNLIMITED } = CAPACITIES

const capacity = ({ random }: Writer): number =>
  random.pick(RENDEZVOUS, RENDEZVOUS, RENDEZVOUS, 1, 1, 2, 3, CONFLATED, BUFFERED, UNLIMITED)

/** A capacity and what happens beyond it. */
export function buffering(writer: Writer): Fields {
  const size = capacity(writer)
  const drops = size !== CONFLATED && writer.random.chance(0.25)
  return { capacity: size, overflow: drops ? writer.random.pick("DROP_OLDEST", "DROP_LATEST") : undefined }
}

/** Statements that mostly hand on values with `op`, and wait in between. */
export function supply(writer: Writer, op: string, least = 2, most = 6): Node[] {
  const { random } = writer
  return writer.several(least, most, () => {
    if (random.chance(0.5)) return writer.one(op)
    return random.chance(0.5) ? writer.one(writer.timed ? "delay" : "yield") : writer.body(1, 1)
  })
}

/** What the block of `produce` or `channelFlow` can refer to. */
export const PRODUCER = ["job", "scope", "sender", "producer"]

/** The block of `produce` or `channelFlow`. */
export const producing = (writer: Writer): Node[] =>
  writer.without(["collector"], () => supply(writer, "sendOwn"))

const owner = ({ random }: Writer): Fields => ({
  mode: random.chance(0.8) ? undefined : random.pick("a", "b"),
})
const shortBlock = (writer: Writer): Fields => (writer.random.chance(0.4) ? {} : { body: writer.body(1, 2) })

/** Channels, select and locks. */
export const channels: Grammar = {
  action: {
    Channel: {
      weight: 0.5,
      makes: ["sender", "receiver"],
      fields: (writer) => ({ ...buffering(writer), ...(writer.random.chance(0.6) ? callback(writer) : {}) }),
    },
    trySend: { weight: 5, needs: "sender" },
    tryReceive: { weight: 3, needs: "receiver" },
    close: { weight: 3, needs: "sender", fields: outcome },
    cancelChannel: { weight: 2, needs: "receiver", fields: reason },
    invokeOnClose: { weight: 1, needs: "sender", fields: callback },
    isClosedForSend: { weight: 1, needs: "sender" },
    inspectReceiver: { weight: 1.5, needs: "receiver" },
    Mutex: { weight: 0.2, makes: ["mutex"], fields: ({ random }) => ({ count: random.pick(0, 0, 0, 1) }) },
    tryLock: { weight: 2, needs: "mutex", fields: owner },
    unlock: { weight: 4, needs: "mutex", fields: owner },
    inspectMutex: { weight: 2, needs: "mutex" },
    Semaphore: {
      weight: 0.2,
      makes: ["semaphore"],
      fields: ({ random }) => ({ capacity: random.int(1, 3), count: random.int(0, 1) }),
    },
    tryAcquire: { weight: 2, needs: "semaphore" },
    release: { weight: 4, needs: "semaphore" },
    availablePermits: { weight: 2, needs: "semaphore" },
  },
  clause: {
    onSend: { weight: 4, needs: "sender", fields: shortBlock },
    onReceive: { weight: 4, needs: "receiver", fields: shortBlock },
    onReceiveCatching: { weight: 2, needs: "receiver", fields: shortBlock },
    onAwait: { weight: 3, needs: "deferred", fields: shortBlock },
    onJoin: { weight: 1, needs: "job", fields: shortBlock },
    onTimeout: { weight: 2, timed: true, fields: (writer) => ({ ms: writer.ms(), ...shortBlock(writer) }) },
  },
  statement: {
    send: { weight: 20, needs: "sender" },
    receive: { weight: 10, needs: "receiver" },
    receiveCatching: { weight: 4, needs: "receiver" },
    forEach: { weight: 4, needs: "receiver", nests: true, fields: shortBlock },
    iterator: {
      weight: 2,
      needs: "receiver",
      nests: true,
      fields: (writer) => ({ count: writer.random.int(1, 3), ...shortBlock(writer) }),
    },
    consumeEach: { weight: 2, needs: "receiver", nests: true, fields: shortBlock },
    consume: { weight: 0.7, needs: "receiver", nests: true, fields: block },
    channelToList: { weight: 1, needs: "receiver" },
    produce: {
      weight: 3,
      nests: true,
      lends: PRODUCER,
      makes: ["receiver"],
      fields: (writer) => ({ ...placement(writer), capacity: capacity(writer), body: producing(writer) }),
    },
    actor: {
      weight: 2,
      nests: true,
      lends: ["job", "scope", "receiver"],
      makes: ["sender"],
      fields: (writer) => ({
        ...placement(writer),
        ...start(writer),
        capacity: capacity(writer),
        body: writer.without(["collector"], () => supply(writer, "receive", 1, 4)),
      }),
    },
    sendOwn: { weight: 20, needs: "producer" },
    awaitClose: { weight: 3, needs: "producer", fields: callback },
    select: {
      weight: 10,
      nests: true,
      fields: (writer) => ({ clauses: writer.several(1, 3, () => writer.any("clause")) }),
    },
    lock: { weight: 5, needs: "mutex", fields: owner },
    withLock: {
      weight: 20,
      needs: "mutex",
      nests: true,
      fields: (writer) => ({ ...owner(writer), ...block(writer) }),
    },
    acquire: { weight: 6, needs: "semaphore" },
    withPermit: { weight: 20, needs: "semaphore", nests: true, fields: block },
  },
}
