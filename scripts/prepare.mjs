// Builds the package for `npm pack` and for an install from git. A fresh clone has no tools yet.
import { existsSync } from "node:fs"

if (!existsSync(new URL("../node_modules/esbuild", import.meta.url))) {
  const { install } = await import("./toolchain.mjs")
  install()
}
await import("./build.mjs")
