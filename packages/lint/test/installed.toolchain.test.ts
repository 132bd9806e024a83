import { readFileSync } from "node:fs"
import { join } from "node:path"
import { beforeAll, describe, expect, test } from "vitest"
import {
  caseFiles,
  eslintReports,
  printedReports,
  root,
  run,
  scratchFolder,
  testCases,
  writeFiles,
} from "./project.ts"

const { version, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
const manual = readFileSync(join(root, "docs/lint.md"), "utf8")
const firstBlock = (language) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0]
const tarballs = scratchFolder()
const bare = scratchFolder()
const MINUTES = 60_000

async function npm(folder, ...args) {
  const { code, stderr } = await run(folder, "npm", ...args)
  expect(code, stderr).toBe(0)
}

async function install(folder, ...packages) {
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    target: "esnext",
    types: ["node"],
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  }
  writeFiles(folder, {
    ...caseFiles,
    "package.json": { type: "module" },
    "tsconfig.json": { compilerOptions },
  })
  const korou = join(tarballs, `korou-${version}.tgz`)
  const types = `@types/node@${devDependencies["@types/node"]}`
  await npm(folder, "install", "--prefer-offline", "--no-audit", korou, types, ...packages)
}

const bin = (folder, name, ...args) => run(folder, join(folder, "node_modules/.bin", name), ...args)

beforeAll(() => npm(root, "pack", "--ignore-scripts", "--pack-destination", tarballs), 5 * MINUTES)

describe("ESLint, set up as the manual says, on TypeScript 6", () => {
  const folder = scratchFolder()
  let reports

  beforeAll(async () => {
    await install(folder, "eslint@10", "typescript-eslint@8", "typescript@6")
    writeFiles(folder, { "eslint.config.js": firstBlock("js") })
    const { stdout, stderr } = await bin(folder, "eslint", "--format=json")
    expect(stderr).toBe("")
    reports = eslintReports(JSON.parse(stdout), folder)
    await bin(folder, "eslint", "--fix")
  }, 10 * MINUTES)

  testCases(folder, () => reports)
})

describe("korou-lint on TypeScript 7", () => {
  const folder = scratchFolder()
  let reports

  beforeAll(async () => {
    await install(folder, `typescript@${devDependencies.typescript}`, `oxlint@${devDependencies.oxlint}`)
    reports = printedReports(await bin(folder, "korou-lint"))
    await bin(folder, "korou-lint", "--fix")
  }, 10 * MINUTES)

  testCases(folder, () => reports)

  test("the manual's example prints what the manual shows", async () => {
    const [auth, admin] = firstBlock("ts fragment").split(/(?=\/\/ admin.ts)/)
    writeFiles(folder, { "auth.ts": auth, "admin.ts": admin })
    const { stdout } = await bin(folder, "korou-lint", "admin.ts")
    expect(`$ npx korou-lint admin.ts\n${stdout}`).toBe(firstBlock("console"))
  })

  test("oxlint loads the plugin, set up as the manual says", async () => {
    const source = `import { delay } from "korou"\nexport function* nap() { delay(1) }`
    writeFiles(folder, { ".oxlintrc.json": firstBlock("json"), "nap.ts": source })
    const { diagnostics } = JSON.parse((await bin(folder, "oxlint", "--format=json", "nap.ts")).stdout)
    expect(diagnostics.map(({ code }) => code)).toEqual(["korou(require-yield-star)"])
  })
})

test(
  "without TypeScript the plugin loads, and the command says what to install",
  { timeout: 5 * MINUTES },
  async () => {
    await install(bare)
    const source = `console.log((await import("korou/lint")).default.meta.name)`
    expect((await run(bare, process.execPath, "--input-type=module", "--eval", source)).stdout).toBe(
      "korou\n",
    )
    expect(await bin(bare, "korou-lint")).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining("npm install --save-dev typescript"),
    })
  },
)
