import type { NonEmptyArray } from "effect/Array"
import type * as Cause from "effect/Cause"
import * as Entity from "effect/cluster/Entity"
import type { EntityId } from "effect/cluster/EntityId"
import type { Sharding } from "effect/cluster/Sharding"
import * as Effect from "effect/Effect"
import * as Queue from "effect/Queue"
import type { Scope } from "effect/Scope"
import * as Stream from "effect/Stream"
import { detached } from "@korou/core/kernel"
import type { EntityDefinition, SingletonDefinition } from "../definitions.ts"
import type { EntityHost } from "../hosting/EntityHost.ts"
import { hasSequel, MAX_MESSAGE_BYTES, type Message } from "../wire.ts"
import type { Landlord } from "./Landlord.ts"
import { shardEntity } from "./protocol.ts"

/** Serves the shards of an entity type that the engine gives this process. */
export function hostEntity(
  sharding: Sharding["Service"],
  landlord: Landlord,
  definition: EntityDefinition,
  group: string,
): Effect.Effect<void, never, Scope> {
  const entity = shardEntity(group)
  const serveShard = Effect.gen(function* () {
    const { shardId } = yield* Entity.CurrentAddress
    const host = landlord.host(definition, shardId, () => sharding.hasShardId(shardId))
    // The engine has waited for the calls that it brought, and knows nothing of this process's own.
    yield* Effect.addFinalizer(() => Effect.forkDetach(landlord.drain(host)))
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
  landlord: Landlord,
  definition: SingletonDefinition,
  group: string,
): Effect.Effect<void, never, Scope> {
  const running = landlord.runSingleton(definition, sharding.getShardId(group as EntityId, group))
  return sharding.registerSingleton(group, running, { shardGroup: group })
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
