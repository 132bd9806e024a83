import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import * as PubSub from "effect/PubSub"
import * as Stream from "effect/Stream"
import * as SubscriptionRef from "effect/SubscriptionRef"
import type { Workloads } from "../../harness/model.ts"
import { arrayBelow, BUFFER, load, SUBSCRIBERS } from "../shared.ts"

function numbers(n: number): Stream.Stream<number> {
  return Stream.range(0, n - 1)
}

function loaded(n: number): Stream.Stream<number> {
  return Stream.mapEffect(numbers(n), (x) => Effect.promise(() => load(x)))
}

function mapAndFilter(source: Stream.Stream<number>): Promise<number> {
  return source.pipe(
    Stream.map((x) => x * 3),
    Stream.filter((x) => x % 2 === 0),
    Stream.runSum,
    Effect.runPromise,
  )
}

export const workloads: Workloads = {
  "map-filter": (n) => mapAndFilter(numbers(n)),

  "array-flow": (n) => mapAndFilter(Stream.fromIterable(arrayBelow(n))),

  "suspending-map": (n) => loaded(n).pipe(Stream.runSum, Effect.runPromise),

  "flat-map-merge": (n) =>
    numbers(n).pipe(
      Stream.flatMap(() => loaded(10), { concurrency: 16 }),
      Stream.runSum,
      Effect.runPromise,
    ),

  combine: (n) =>
    Stream.zipLatestWith(loaded(n), loaded(n), (a, b) => a + b).pipe(
      Stream.runLast,
      Effect.map(Option.getOrThrow),
      Effect.runPromise,
    ),

  state: (n) =>
    Effect.gen(function* () {
      const state = yield* SubscriptionRef.make(0)
      const total = SubscriptionRef.changes(state).pipe(Stream.take(n + 1), Stream.runSum)
      const subscriber = yield* Effect.forkChild(total, { startImmediately: true })
      const increment = SubscriptionRef.update(state, (value) => value + 1)
      for (let i = 0; i < n; i++) yield* increment
      return yield* Fiber.join(subscriber)
    }).pipe(Effect.runPromise),

  broadcast: (n) =>
    Effect.gen(function* () {
      let total = 0
      const events = yield* PubSub.bounded<number>(BUFFER)
      const consume = Effect.fnUntraced(function* (subscription: PubSub.Subscription<number>) {
        for (let seen = 0; seen < n;) {
          const batch = yield* PubSub.takeAll(subscription)
          for (const value of batch) total += value
          seen += batch.length
        }
      })
      const subscribers: Fiber.Fiber<void>[] = []
      for (let s = 0; s < SUBSCRIBERS; s++) {
        subscribers.push(yield* Effect.forkChild(consume(yield* PubSub.subscribe(events))))
      }
      for (let i = 0; i < n; i++) yield* PubSub.publish(events, i)
      yield* Fiber.joinAll(subscribers)
      return total
    }).pipe(Effect.scoped, Effect.runPromise),
}
