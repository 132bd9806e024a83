// `#stream-api` for Node. Importing `effect/Stream` would add a third to the time that Korou takes to load.
import { createRequire } from "node:module"
import type { StreamApi } from "./streamApiEager.ts"

let loaded: StreamApi | undefined

/** The functions of `effect/Stream` and `effect/Channel`, loaded on first use. */
export function streamApi(): StreamApi {
  if (loaded !== undefined) return loaded
  const require = createRequire(import.meta.url)
  const { fromPull, unwrap }: StreamApi = require("effect/Stream")
  const { toPullScoped }: StreamApi = require("effect/Channel")
  return (loaded = { fromPull, toPullScoped, unwrap })
}
