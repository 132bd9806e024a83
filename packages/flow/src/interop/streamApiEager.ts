// `#stream-api` for bundlers, browsers and any Node that cannot require an ES module.
import { toPullScoped } from "effect/Channel"
import { fromPull, unwrap } from "effect/Stream"

const api = { fromPull, toPullScoped, unwrap }

/** The part of `effect/Stream` and `effect/Channel` that flows use. */
export type StreamApi = typeof api

/** Those functions, already loaded. */
export function streamApi(): StreamApi {
  return api
}
