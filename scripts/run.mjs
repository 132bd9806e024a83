// Installs the workspace, then runs the pnpm script named by the arguments.
import { install, pnpm } from "./toolchain.mjs"

install()
pnpm(["run", ...process.argv.slice(2)])
