import type { Effect } from "effect/Effect"
import * as Ref from "effect/Ref"

/** The body of `effect-ref`, which Korou and `Effect.gen` both run. */
export function* updateRef(n: number): Generator<Effect<unknown>, number> {
  const counter = yield* Ref.make(0)
  for (let i = 0; i < n; i++) yield* Ref.update(counter, (value) => value + 1)
  return yield* Ref.get(counter)
}
