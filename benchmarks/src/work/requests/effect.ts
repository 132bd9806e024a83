import * as Effect from "effect/Effect"
import { DEADLINE, servingWith } from "./service.ts"

export const workloads = servingWith((id, call) => {
  const start = (value: number) => Effect.promise((signal) => call(value, signal))
  const three = Effect.all([start(id), start(id), start(id)], { concurrency: "unbounded" })
  const fourth = Effect.flatMap(three, ([a, b, c]) => start(a.value + b.value + c.value))
  return Effect.runPromise(Effect.timeout(fourth, DEADLINE))
})
