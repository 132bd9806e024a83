import { Effect, Logger } from "effect"
import { awaitCancellation, CompletableDeferred, runBlocking, SupervisorJob, toEffect } from "korou"
import { clusterReadiness, withCluster } from "korou/cluster"

/** Joins a cluster from this process, as a child of `members`. Each member has an engine and a port of its own. */
export async function joinHere(members, options) {
  const joined = CompletableDeferred()
  const logged = []
  const logger = Logger.layer([Logger.make(({ message }) => void logged.push(String(message)))])
  const member = () =>
    withCluster(options, function* (scope) {
      joined.complete([scope, clusterReadiness()])
      yield* awaitCancellation()
    })
  const job = members.async(function* () {
    yield* Effect.provide(toEffect(member), logger)
  })
  const [scope, readiness] = await Promise.race([joined.asPromise(), job.asPromise()])
  const start = (block) => scope.async(SupervisorJob(), block)
  return {
    logged,
    readiness,
    start,
    run: (block) => start(block).asPromise(),
    leave: () => runBlocking(() => job.cancelAndJoin()),
  }
}
