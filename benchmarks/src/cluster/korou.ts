import { awaitCancellation, type CoroutineScope, launch, runBlocking } from "korou"
import { entity, withCluster } from "korou/cluster"
import type { Join } from "./model.ts"

export const join: Join = async (database, port, onStart) => {
  const counter = entity("counter", { idleTime: "1 hour" }, () => {
    let count = 0
    onStart()
    return { add: (amount: number) => (count += amount) }
  })
  const scope = await new Promise<CoroutineScope>((resolve, reject) => {
    runBlocking(() =>
      withCluster({ host: port === undefined ? [] : [counter], database, address: port }, function* (inside) {
        resolve(inside)
        yield* awaitCancellation()
      }),
    ).catch(reject)
  })
  return {
    drive: (callers, laps, check) =>
      scope
        .async(() => {
          for (const ids of callers) {
            launch(function* () {
              for (let lap = 0; lap < laps; lap++)
                for (const id of ids) check(id, yield* counter(id).run("add", 1))
            })
          }
        })
        .asPromise(),
  }
}
