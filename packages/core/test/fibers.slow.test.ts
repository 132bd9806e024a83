import * as Effect from "effect/Effect"
import * as K from "korou"
import { expect, test } from "vitest"

const DEPTH = 100_000
const quiet = { onStart() {}, onEnd() {}, onBlock() {}, onUnblock() {} }
const nestings = { scopes: (block) => K.coroutineScope(block), coroutines: (block) => K.async(block).await() }

test.each(
  Object.keys(nestings).flatMap((kind) =>
    ["the innermost", "each"].flatMap((who) =>
      [undefined, quiet].map((supervisor) => [kind, who, supervisor]),
    ),
  ),
)(
  "100,000 nested %s, of which %s yields an Effect, overflow no stack (%#)",
  async (kind, who, supervisor) => {
    function* nest(depth) {
      if (depth === DEPTH) return yield* Effect.as(Effect.sleep(1), 0)
      if (who === "each") yield* Effect.sync(() => depth)
      const below = yield* nestings[kind](() => nest(depth + 1))
      return who === "each" ? yield* Effect.sync(() => below + 1) : below + 1
    }
    const program = K.toEffect(() => nest(0))
    expect(await Effect.runPromise(supervisor ? Effect.withSupervisor(program, supervisor) : program)).toBe(
      DEPTH,
    )
  },
)

test("a defect leaves 100,000 nested coroutines that each have a fiber", async () => {
  function* nest(depth) {
    yield* depth === DEPTH ? Effect.die("deep") : Effect.void
    K.launch(() => nest(depth + 1))
  }
  const exit = await Effect.runPromiseExit(K.toEffect(() => nest(0)))
  expect(exit.cause.reasons).toMatchObject([{ _tag: "Die", defect: "deep" }])
})
