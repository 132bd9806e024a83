import { CoroutineExceptionHandler, withContext } from "korou"
import { withCluster } from "korou/cluster"
import { runTest } from "korou/test"

/** Runs `body` under virtual time, in a cluster of this process. It gets the test's scope and what was reported. */
export function inCluster(options, body) {
  const reported = []
  const handler = CoroutineExceptionHandler((context, failure) => reported.push({ context, failure }))
  return runTest((scope) =>
    withContext(handler, () =>
      withCluster(Array.isArray(options) ? { host: options } : options, () => body(scope, reported)),
    ),
  )
}

/** What `call` throws. */
export function* failureOf(call) {
  let result
  try {
    result = yield* call
  } catch (failure) {
    return failure
  }
  throw new Error(`Expected a failure, but got ${String(result)}`)
}
