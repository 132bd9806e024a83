// Node 24 and pnpm, taken from npm when the machine lacks them. This file has to run on Node 20.
import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

const NODE_MAJOR = 24
const PNPM_MAJOR = 12
const root = fileURLToPath(new URL("..", import.meta.url))
// npm and pnpm are .cmd files on Windows.
const shell = process.platform === "win32"

// npm exports its own flags, such as --dry-run and --json, which would change what the tools below do.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_(dry_run|json|call|package)$/i.test(name)),
)

function missingTools() {
  const pnpm = spawnSync("pnpm", ["--version"], { encoding: "utf8", shell, env })
  return [
    ...(Number.parseInt(process.versions.node) >= NODE_MAJOR ? [] : [`node@${NODE_MAJOR}`]),
    ...(Number.parseInt(pnpm.stdout ?? "") >= PNPM_MAJOR ? [] : [`pnpm@${PNPM_MAJOR}`]),
  ]
}

const missing = missingTools()
const prefix =
  missing.length === 0 ? [] : ["npx", "--yes", ...missing.flatMap((tool) => ["--package", tool]), "--"]

/** Runs pnpm on Node 24, and ends this process if it fails. */
export function pnpm(args, stdio = "inherit") {
  const [command, ...rest] = [...prefix, "pnpm", ...args]
  const { status, error } = spawnSync(command, rest, { cwd: root, stdio, shell, env })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

/** Installs the workspace. Its output goes to stderr, so that stdout stays the command's own. */
export function install() {
  if (missing.length > 0) console.error(`Using ${missing.join(" and ")} from npm.`)
  pnpm(
    ["install", "--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"],
    ["ignore", 2, 2],
  )
}
