import { IllegalStateException } from "@korou/core"
import { currentFrame } from "@korou/core/kernel"
import type { StateFlow } from "@korou/flow"
import { ClusterElement } from "./calling/ClusterElement.ts"

/**
 * Whether this process can do its part in the cluster around the caller. It is false while the process is
 * cut off from the database or put out by the other runners, and once it has begun to leave. Get it inside
 * `withCluster`; its `value` can then be read anywhere, as by a readiness probe.
 *
 * ```ts
 * const ready = clusterReadiness()
 * app.get("/ready", (_request, response) => response.sendStatus(ready.value ? 200 : 503))
 * ```
 */
export function clusterReadiness(): StateFlow<boolean> {
  const element = ClusterElement.of(currentFrame("clusterReadiness()").environment)
  if (element !== undefined) return element.link.readiness.asStateFlow()
  throw new IllegalStateException(
    "clusterReadiness() was used outside withCluster. Call it in the block of withCluster, and keep the result.",
  )
}
