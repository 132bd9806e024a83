import { existsSync } from "node:fs"
import { createRequire } from "node:module"
import { fileURLToPath } from "node:url"
import { IllegalStateException } from "@korou/core"

/**
 * The script that loads `worker`, which sits beside this file in the sources and in the build. A
 * file as the entry point would fail under the inherited `--input-type` of `node -e`. In a CommonJS
 * project, tsx gives `require` a copy of Korou of its own, and the tasks will get that one.
 */
export function bootstrap(): URL {
  // A CommonJS bundle has no URL.
  const here = (import.meta.url as string | undefined) ?? "file:///"
  const url = new URL(here.endsWith(".ts") ? "./worker.ts" : "./korou-worker.js", here)
  if (!existsSync(url))
    throw new IllegalStateException(
      "WorkerPool starts its threads from a file of the korou package, which this bundle lacks. " +
        "Keep korou external: --external:korou for esbuild, or serverExternalPackages for Next.",
    )
  const isRequired = fileURLToPath(here) in createRequire(here).cache
  const path = JSON.stringify(fileURLToPath(url))
  const script = isRequired
    ? `import { createRequire } from "node:module"; createRequire(${path})(${path})`
    : `import ${JSON.stringify(url.href)}`
  return new URL(`data:text/javascript,${encodeURIComponent(script)}`)
}
