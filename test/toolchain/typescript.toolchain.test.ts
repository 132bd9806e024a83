import { cpSync, mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { beforeAll, describe, expect, inject, test } from "vitest"
import { listTwins } from "../../examples/tutorial/src/catalog.ts"
import { entryPoints, root, run } from "./commands.ts"

const { tools } = inject("installed")
const folder = join(tools, "typed")

const COMPILERS = [
  { version: "5.9", home: join(tools, "node_modules/typescript-5") },
  { version: "6", home: join(tools, "node_modules/typescript-6") },
  { version: "7", home: join(root, "node_modules/typescript") },
]

// With no skipLibCheck, so that the declarations are themselves checked.
const STRICT = {
  strict: true,
  target: "es2022",
  lib: ["esnext"],
  types: ["node"],
  rootDir: ".",
  outDir: "out",
}

const PROJECTS = {
  nodenext: {
    compilerOptions: { ...STRICT, module: "nodenext", declaration: true, emitDeclarationOnly: true },
    include: ["*.ts", "*.cts"],
  },
  bundler: {
    compilerOptions: { ...STRICT, module: "preserve", noEmit: true, skipLibCheck: true },
    include: ["entries.ts", "mistakes.ts"],
  },
}

beforeAll(() => {
  mkdirSync(folder, { recursive: true })
  const write = (name, text) => writeFileSync(join(folder, name), text)
  for (const { name, typescriptFile } of listTwins()) cpSync(typescriptFile, join(folder, `twin-${name}.ts`))
  write(
    "entries.ts",
    entryPoints.map((entry, index) => `export * as entry${index} from "${entry}"\n`).join(""),
  )
  for (const [name, project] of Object.entries(PROJECTS)) write(`${name}.json`, JSON.stringify(project))
})

describe.each(COMPILERS)("TypeScript $version", { timeout: 600_000 }, ({ version, home }) => {
  const tsc = (...args) => run(process.execPath, [join(home, "bin/tsc"), ...args], folder)

  test("is that version", async () => {
    expect(await tsc("--version")).toContain(`Version ${version}.`)
  })

  test("compiles every entry point, the twins, CommonJS and a library's inferred declarations", async () => {
    expect(await tsc("--project", "nodenext.json")).toBe("")
  })

  test("resolves every entry point as a bundler does", async () => {
    expect(await tsc("--project", "bundler.json")).toBe("")
  })
})
