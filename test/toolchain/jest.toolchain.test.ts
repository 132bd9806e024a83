import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, inject, test } from "vitest"
import { attempt, root } from "./commands.ts"

const { tools } = inject("installed")
const manual = readFileSync(join(root, "docs/toolchains.md"), "utf8")
const [, config] = /^```js\n(\/\/ jest\.config\.mjs\n[^]*?)^```/m.exec(manual)
const [, script] = /"test": "node (.*jest.*)"/.exec(manual)
const specs = readFileSync(join(tools, "jest/korou.spec.ts"), "utf8").match(/^test\(/gm).length

test.each([
  { name: "an ES module project", type: "module", node: process.execPath, skipped: [] },
  { name: "a CommonJS project", type: "commonjs", node: process.execPath, skipped: [] },
  {
    name: "an ES module project on Node 20",
    type: "module",
    node: join(tools, "node_modules/.bin/node"),
    // There, Jest cannot require an ES module, which is how runMain loads a service.
    skipped: ["platform services from runMain"],
  },
])(
  "Jest 30, set up as the manual says, in $name",
  { timeout: 300_000 },
  async ({ name, type, node, skipped }) => {
    const folder = join(tools, `jest-${name.replaceAll(" ", "-")}`)
    mkdirSync(folder, { recursive: true })
    cpSync(join(tools, "jest"), folder, { recursive: true })
    writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "user-of-korou", type }))
    writeFileSync(join(folder, "jest.config.mjs"), config)
    const args = [
      ...script.replace("node_modules", "../node_modules").split(" "),
      ...skipped.map((title) => `--testNamePattern=^(?!${title})`),
      "--testTimeout=60000",
      "--json",
    ]
    const { exit, stdout, stderr } = await attempt(node, args, folder)
    expect(exit, stderr).toBe(0)
    expect(JSON.parse(stdout).numPassedTests).toBe(specs - skipped.length)
  },
)
