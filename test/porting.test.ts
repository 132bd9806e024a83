import { readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import * as core from "korou"
import * as node from "korou/node"
import * as testKit from "korou/test"
import { API, SignatureKind, SymbolFlags } from "typescript/sync"
import { afterAll, expect, test } from "vitest"

const root = fileURLToPath(new URL("..", import.meta.url))
const read = (path) => readFileSync(join(root, path), "utf8")
const config = join(root, "tsconfig.build.json")
const api = new API({ cwd: root })
const { checker, program } = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config)
afterAll(() => api.close())

/** For each exported name, its type as a value and as a type. A value must also exist at run time. */
const exported = new Map()
for (const [entry, values] of Object.entries({ ".": core, "./node": node, "./test": testKit })) {
  const source = JSON.parse(read("package.json")).exports[entry]["korou-source"]
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, source)))
  for (const alias of checker.getExportsOfModule(module)) {
    const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
    const types = alias.name in values ? [checker.getTypeOfSymbol(symbol)] : []
    if (symbol.flags & SymbolFlags.Type) types.push(checker.getDeclaredTypeOfSymbol(symbol))
    exported.set(alias.name, types)
  }
}

/** Whether a path such as `async().asPromise()` leads somewhere, through members and results. */
function exists(path) {
  const [name, ...steps] = path.match(/\(\)|[^.()]+/g)
  let types = exported.get(name) ?? []
  for (const step of steps) types = types.flatMap(step === "()" ? resultsOf : (type) => memberOf(type, step))
  return types.length > 0
}

function resultsOf(type) {
  return checker
    .getSignaturesOfType(type, SignatureKind.Call)
    .map((signature) => checker.getReturnTypeOfSignature(signature))
}

function memberOf(type, name) {
  return checker
    .getPropertiesOfType(type)
    .filter((member) => member.name === name)
    .map((member) => checker.getTypeOfSymbol(member))
}

/** The paths in a piece of code. Among arguments, a bare lower-case word is only a placeholder. */
function pathsIn(code) {
  const [, head, inside = "", tail = ""] = code.match(/^([^(]*)(?:\((.*?)\)((?:\.\w+(?:\(\))?)*))?$/) ?? [
    code,
    code,
  ]
  const nested = [...inside.matchAll(/\b[A-Z][\w.]*|\b[\w.]+(?=\()/g)].map(([path]) => path)
  return [head === code ? code : `${head}()${tail}`, ...nested]
}

/** The paths in the second column of each table of declarations that has "Korou" at its head. */
function listedPaths(markdown) {
  const tables = markdown.split("\n## Declarations\n")[1].match(/^(\|.*\n)+/gm)
  return tables.flatMap((table) => {
    const [heading, , ...cells] = table.match(/.+/g).map((row) => row.split("|")[2])
    if (!heading.includes("Korou")) return []
    return cells.flatMap((cell) => {
      let owner = ""
      return [...cell.matchAll(/`([^`]+)`/g)].flatMap(([, code]) => {
        if (!code.startsWith(".")) owner = code.split(/[.(]/)[0]
        return pathsIn(code.startsWith(".") ? owner + code : code)
      })
    })
  })
}

const page = read("docs/porting.md")

test("every Korou name among the declarations is exported", () => {
  const paths = listedPaths(page)
  expect(paths.length).toBeGreaterThan(300)
  expect(paths.filter((path) => !exists(path))).toEqual([])
})

test.each([
  ["`supervisorScope`", "`superScope`", "superScope"],
  ["`Flow.take`", "`Flow.skip`", "Flow.skip"],
  ["`.withPermit`", "`.withLock`", "Semaphore.withLock"],
  ["`DisposableHandle.dispose` |", "`DisposableHandle()` |", "DisposableHandle()"],
  ["async(block).asPromise()", "launch(block).await()", "launch().await()"],
  ["() => awaitPromise(promise)", "() => awaitFuture(promise)", "awaitFuture"],
])("a wrong name in place of %s is found", (right, wrong, path) => {
  expect(listedPaths(page.replace(right, wrong)).filter((each) => !exists(each))).toEqual([path])
})
