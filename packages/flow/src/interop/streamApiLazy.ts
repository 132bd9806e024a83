// `#stream-api` for Node. Importing `effect/Stream` would add a third to the time that Korou takes to load.
import { createRequire } from "node:module"
import type { StreamApi } from "./streamApiEager.ts"

let loaded: StreamApi | undefined

/** The functions of `effect/Stream`, loaded on first use. */
export function streamApi(): StreamApi {
  return (loaded ??= createRequire(import.meta.url)("effect/Stream") as StreamApi)
}
