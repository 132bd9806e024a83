// Compares the public API with its snapshot in api/, or rewrites the snapshot with --write.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { basename, join } from "node:path"
import { fileURLToPath } from "node:url"
import {
  API,
  type Symbol as ApiSymbol,
  SignatureKind,
  SymbolFlags,
  type Type,
  TypeFormatFlags,
} from "typescript/sync"

const root = fileURLToPath(new URL("..", import.meta.url))
const manifest: { exports: Record<string, string | Record<"korou-source" | "default", string>> } = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8"),
)
const config = join(root, "tsconfig.build.json")
const api = new API({ cwd: root })
const { checker, program } = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config)!

function print(type: Type): string {
  return checker.typeToString(type, undefined, TypeFormatFlags.NoTruncation | TypeFormatFlags.InTypeAlias)
}

/** One line for each overload, so that adding one never changes another's line. */
function signatures(owner: string, type: Type): string[] {
  return [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
    checker.getSignaturesOfType(type, kind).map((signature) => {
      return `${owner}${kind === SignatureKind.Construct ? " " : ""}${checker.signatureToString(signature, undefined, TypeFormatFlags.NoTruncation)}`
    }),
  )
}

function isOursAndPublic(member: ApiSymbol): boolean {
  // Private names, and keys that are unexported symbols, such as `[OWNED]`.
  if (/#|^__@[A-Z_]+@/.test(member.name)) return false
  return member.declarations.some((declaration) => !declaration.path.includes("node_modules"))
}

function members(owner: string, type: Type): string[] {
  return checker
    .getPropertiesOfType(type)
    .filter(isOursAndPublic)
    .flatMap((member) => {
      // Members keyed by a well-known symbol carry an id that changes from run to run.
      const name = `${owner}.${member.name.replace(/^__@(\w+)@\d+$/, "[$1]")}${member.flags & SymbolFlags.Optional ? "?" : ""}`
      return describeValue(name, checker.getTypeOfSymbol(member))
    })
}

function describeValue(name: string, type: Type): string[] {
  const overloads = signatures(name, type)
  return overloads.length > 0 ? overloads : [`${name}: ${print(type)}`]
}

function describeExport(exported: ApiSymbol): string[] {
  const { name } = exported
  const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  const lines: string[] = []
  if (symbol.flags & SymbolFlags.Value) {
    const type = checker.getTypeOfSymbol(symbol)
    const own = [...signatures(name, type), ...members(name, type)]
    lines.push(`value ${name}`, ...(own.length > 0 ? own : describeValue(name, type)))
  }
  if (symbol.flags & SymbolFlags.Type) {
    const type = checker.getDeclaredTypeOfSymbol(symbol)
    if (symbol.flags & SymbolFlags.TypeAlias) lines.push(`type ${name} = ${print(type)}`)
    else
      lines.push(
        `type ${name}`,
        ...[...signatures(name, type), ...members(name, type)].map((line) => `type ${line}`),
      )
  }
  return lines
}

function describeEntry(source: string): string[] {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, source))!)!
  const exported = checker.getExportsOfModule(module).toSorted((a, b) => (a.name < b.name ? -1 : 1))
  return [...new Set(exported.flatMap(describeExport))].map((line) =>
    line.replaceAll(/import\("[^"]*"[^)]*\)\./g, ""),
  )
}

const differences: string[] = []
mkdirSync(join(root, "api"), { recursive: true })
for (const entry of Object.values(manifest.exports)) {
  if (typeof entry === "string") continue
  const file = join("api", `${basename(entry.default, ".js")}.txt`)
  const path = join(root, file)
  const recorded = existsSync(path) ? readFileSync(path, "utf8").trimEnd().split(/\r?\n/) : []
  const actual = describeEntry(entry["korou-source"])
  differences.push(
    ...recorded.filter((line) => !actual.includes(line)).map((line) => `${file} lost:   ${line}`),
    ...actual.filter((line) => !recorded.includes(line)).map((line) => `${file} gained: ${line}`),
  )
  if (process.argv.includes("--write")) writeFileSync(path, `${actual.join("\n")}\n`)
}
api.close()

if (differences.length > 0) console.log(differences.join("\n"))
if (differences.length > 0 && !process.argv.includes("--write")) {
  console.error(
    "The public API differs from api/. Programs written against a lost line must keep working. If they do, run `pnpm api`.",
  )
  process.exitCode = 1
}
