// `#stream-api` for bundlers, browsers and any Node that cannot require an ES module.
import { fromPull, toPull, unwrap } from "effect/Stream"

/** The part of `effect/Stream` that flows use. */
export type StreamApi = Pick<typeof import("effect/Stream"), "fromPull" | "toPull" | "unwrap">

/** The functions of `effect/Stream`, already loaded. */
export function streamApi(): StreamApi {
  return { fromPull, toPull, unwrap }
}
