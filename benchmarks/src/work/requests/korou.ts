import { async, awaitAll, awaitPromise, runBlocking, withTimeout } from "korou"
import { DEADLINE, servingWith } from "./service.ts"

export const workloads = servingWith((id, call) =>
  // korou-lint-disable-next-line korou/no-nested-run-blocking -- the lint takes this workspace's `servingWith` for Korou's
  runBlocking(() =>
    withTimeout(DEADLINE, function* () {
      const start = () => async(() => awaitPromise((signal) => call(id, signal)))
      const [a, b, c] = yield* awaitAll(start(), start(), start())
      return yield* awaitPromise((signal) => call(a.value + b.value + c.value, signal))
    }),
  ),
)
