import { existsSync, readdirSync, readFileSync } from "node:fs"
import { builtinModules } from "node:module"
import { dirname, join, relative, sep } from "node:path"
import { describe, expect, test } from "vitest"
import { manifestOf, root, workspaceModules } from "../scripts/workspace.mjs"

/** Each package's folders, lowest first. The files at the top, and any other folder, come after them. */
const FOLDERS = {
  core: ["support", "context", "dispatch", "suspension", "job", "coroutine"],
  channels: ["support", "order", "channel", "select", "sync", "builders"],
  flow: ["support", "sink", "cold", "concurrent", "hot", "interop", "operators", "terminal"],
}
const PACKAGES = Object.keys(FOLDERS)
const MOST_FILES = 20

const IMPORT = /^(?:import|export)( type)?\s(?:[^"'=()]*?\sfrom\s)?"([^"]+)"/gm

function sourcesOf(folder) {
  return readdirSync(join(folder, "src"), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(folder, "src", name))
}

function importsOf(file) {
  return [...readFileSync(file, "utf8").matchAll(IMPORT)].map(([, typeOnly, name]) => ({
    name,
    isRunTime: typeOnly === undefined,
    target: name.startsWith(".") ? join(dirname(file), name) : workspaceModules.get(name),
  }))
}

const runTimeTargetsOf = (file) =>
  importsOf(file).flatMap(({ isRunTime, target }) => (isRunTime && target ? [target] : []))
const shown = (...files) => files.map((file) => relative(root, file)).join(" -> ")
const foldersIn = (parent) =>
  readdirSync(join(root, parent)).filter((name) => existsSync(join(root, parent, name, "src")))
const packages = foldersIn("packages")
const workspace = ["packages", "examples", "tools"].flatMap((parent) =>
  foldersIn(parent).map((name) => `${parent}/${name}`),
)

test("every folder of packages/ ships", () => {
  const reached = new Set(
    Object.values(manifestOf(root).exports).flatMap((entry) =>
      entry["korou-source"] ? [join(root, entry["korou-source"])] : [],
    ),
  )
  for (const file of reached) for (const target of runTimeTargetsOf(file)) reached.add(target)
  const shipped = new Set([...reached].map((file) => relative(root, file).split(sep)[1]))
  expect(packages.filter((name) => !shipped.has(name))).toEqual([])
})

describe.each(workspace)("%s", (name) => {
  const folder = join(root, name)
  const manifest = manifestOf(folder)
  const sources = sourcesOf(folder)

  test("reaches other packages by name, and declares them", () => {
    const declared = Object.keys({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...manifest.devDependencies,
    })
    const isAllowed = (imported) =>
      imported.name.startsWith(".")
        ? imported.target.startsWith(folder + sep)
        : /^(#|node:)/.test(imported.name) ||
          builtinModules.includes(imported.name) ||
          declared.includes(/^(@[^/]+\/)?[^/]+/.exec(imported.name)[0])
    const strays = sources.flatMap((file) =>
      importsOf(file).flatMap((imported) =>
        isAllowed(imported) ? [] : [`${shown(file)}: ${imported.name}`],
      ),
    )
    expect(strays).toEqual([])
    expect(manifest.exports).toBeTypeOf("object")
  })

  test(`has no folder of more than ${MOST_FILES} files`, () => {
    const sizes = [...Map.groupBy(sources, dirname)].map(([each, files]) => [shown(each), files.length])
    expect(sizes.filter(([, size]) => size > MOST_FILES)).toEqual([])
  })

  test("has no cycle at run time", () => {
    const cycles = []
    const visited = new Set()
    const visit = (file, path) => {
      if (path.includes(file)) return void cycles.push(shown(...path.slice(path.indexOf(file)), file))
      if (visited.has(file)) return
      visited.add(file)
      for (const target of runTimeTargetsOf(file)) visit(target, [...path, file])
    }
    for (const file of sources) visit(file, [])
    expect(cycles).toEqual([])
  })
})

test.each(PACKAGES)("no run-time import of %s points upward", (name) => {
  const rankOf = (file) => {
    const [owner, , folder] = relative(join(root, "packages"), file).split(sep)
    if (!PACKAGES.includes(owner)) return Infinity
    const position = FOLDERS[owner].indexOf(folder)
    return 100 * PACKAGES.indexOf(owner) + (position < 0 ? FOLDERS[owner].length : position)
  }
  const edges = sourcesOf(join(root, "packages", name)).flatMap((file) =>
    runTimeTargetsOf(file).map((target) => [file, target]),
  )
  expect(edges.length).toBeGreaterThan(50)
  expect(
    edges.filter(([file, target]) => rankOf(target) > rankOf(file)).map((edge) => shown(...edge)),
  ).toEqual([])
})

test("the architecture page lists every file of core that has global state", () => {
  const STATE =
    /^(let |(export )?const [a-z]\w*(: [^=]+)? = (\/\* @__PURE__ \*\/ )?(new (Weak)?(Map|Set)|new (Deque|\w+Queue|SharedLoop)|\[\]$|\{\s+\w+: (-?\d|undefined|false)))/m
  const page = readFileSync(join(root, "docs/architecture.md"), "utf8")
  const section = page.slice(page.indexOf("## Global state"), page.indexOf("## Debug mode"))
  const core = join(root, "packages/core")
  const stateful = sourcesOf(core)
    .filter((file) => STATE.test(readFileSync(file, "utf8")))
    .map((file) => relative(join(core, "src"), file).replaceAll(sep, "/"))
  expect(stateful).toContain("dispatch/eventLoop.ts")
  expect(stateful.filter((file) => !section.includes(file))).toEqual([])
})

const SEAMS = [
  "core/kernel",
  "core/utilities",
  "core/hooks",
  "channels/internal",
  "flow/internal",
  "http/internal",
]

test.each(SEAMS)("every name that %s exports is imported by another package", (seam) => {
  const [name] = seam.split("/")
  const namesIn = (text, pattern) =>
    [...text.matchAll(pattern)].flatMap(([, list]) => list.match(/\w+(?=\s*(,|$| as ))/g))
  const others = packages
    .filter((other) => other !== name)
    .flatMap((other) => sourcesOf(join(root, "packages", other)))
  const text = others.map((file) => readFileSync(file, "utf8")).join("\n")
  const module = `"@korou/${seam}"`
  const used = [
    ...namesIn(text, new RegExp(`\\{([^{}]+)\\} from ${module}`, "g")),
    ...namesIn(text, new RegExp(`declare module ${module} \\{\\s+interface (\\w+)`, "g")),
  ]
  const surface = readFileSync(workspaceModules.get(`@korou/${seam}`), "utf8")
  expect(surface).not.toContain("export *")
  expect(namesIn(surface, /\{([^}]+)\} from/g).filter((exported) => !used.includes(exported))).toEqual([])
})
