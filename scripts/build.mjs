// Builds every entry point into dist/. They share chunks, so the runtime exists once.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { build } from "esbuild"
import { manifestOf, root, workspaceModules } from "./workspace.mjs"

const { exports: entries } = manifestOf(root)

const workspace = {
  name: "workspace",
  setup(bundler) {
    bundler.onResolve({ filter: /^@korou\// }, ({ path }) => ({ path: workspaceModules.get(path) }))
  },
}

/**
 * Fields that get short names, which a page's own minifier cannot give them. List only what no stack trace, user,
 * library or other process sees: no method, and no name that is also an option or a key in a message.
 */
const INTERNAL_FIELDS =
  `alarmDeadline ancestorHandlesFailure blockSteps cachedContext callingFunction cancelHooks
  changedAgain closeCause closeHandler firstPlace frameId freeSlots hadTwoObservers hasFinishedClosing hasRegistered
  hasRunEffects heapIndex inSlice isEnding isEntered isInterrupted isMailboxCancelled isNotifying isObserved isQueued
  isUsersCode jobFiber listenedSince markedTwin newName nextSlot replayFrom resumesOnFiber serviceTime sliceEnd
  slowestCount takesResult tasksLeft waitingSince wasCollected`.split(/\s+/)

rmSync(join(root, "dist"), { recursive: true, force: true })

await build({
  absWorkingDir: root,
  entryPoints: Object.values(entries)
    .filter((entry) => typeof entry === "object")
    .map((entry) => ({ in: entry["korou-source"], out: basename(entry.default, ".js") }))
    // WorkerPool starts its threads from this file, which users never import.
    .concat({ in: "./packages/node/src/internal/workers/worker.ts", out: "korou-worker" })
    .concat({ in: "./packages/lint/src/cli.ts", out: "korou-lint" })
    // The `imports` map in package.json picks one of these three, and one of the two after them.
    .concat({ in: "./packages/korou/src/workerd.ts", out: "workerd" })
    .concat({ in: "./packages/korou/src/debugSwitch.ts", out: "debug-switch" })
    .concat({ in: "./packages/korou/src/noDebugSwitch.ts", out: "no-debug-switch" })
    .concat({ in: "./packages/flow/src/interop/streamApiEager.ts", out: "stream-eager" })
    .concat({ in: "./packages/flow/src/interop/streamApiLazy.ts", out: "stream-lazy" }),
  plugins: [workspace],
  external: ["#host-setup", "#stream-api"],
  outdir: "dist",
  // Debug mode knows the runtime's stack frames by this name.
  chunkNames: "korou-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "neutral",
  packages: "external",
  target: "es2023",
  sourcemap: true,
  mangleProps: new RegExp(`^(${INTERNAL_FIELDS.join("|")})$`),
  // Plain assignments in constructors are cheaper in V8 than class field definitions.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } },
})

// Debuggers then step over the runtime, and leave it out of their stacks.
for (const name of readdirSync(join(root, "dist")).filter((each) => each.endsWith(".js.map"))) {
  const file = join(root, "dist", name)
  const map = JSON.parse(readFileSync(file, "utf8"))
  const ignoreList = [...map.sources.keys()]
  writeFileSync(file, JSON.stringify({ ...map, ignoreList, x_google_ignoreList: ignoreList }))
}

if (!process.argv.includes("--no-types")) await import("./declarations.mjs")
