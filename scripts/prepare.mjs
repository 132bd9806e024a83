// Builds the package for `npm pack` and for an install from git. A fresh clone has no tools yet.
// It is not the `prepare` script, which npm warns of whenever the tarball is installed. From git, npm skips
// `prepack` but runs `npm install` in its clone, and that runs `preprepare`.
import { existsSync } from "node:fs"

if (!existsSync(new URL("../node_modules/esbuild", import.meta.url))) {
  const { install } = await import("./toolchain.mjs")
  install()
}
await import("./build.mjs")
