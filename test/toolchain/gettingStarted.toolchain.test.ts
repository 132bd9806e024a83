import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, inject, test } from "vitest"
import { attempt, manifest, root, run } from "./commands.ts"

const { tarball } = inject("installed")
const folder = join(dirname(tarball), "getting-started")
const page = readFileSync(join(root, "docs/getting-started.md"), "utf8")
const blocks = [...page.matchAll(/^```(\w+).*\n([^]*?)^```$/gm)].map(([, language, text]) => ({
  language,
  text,
}))

function type(line) {
  const [command, ...args] = line
    .split(" ")
    .map((word) => (word === `path/to/korou-${manifest.version}.tgz` ? tarball : word))
  return run(command, args, folder, { npm_config_prefer_offline: "true", npm_config_audit: "false" })
}

test("following docs/getting-started.md from an empty folder works", { timeout: 900_000 }, async () => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder)
  const printed = new Map()
  for (const { language, text } of blocks) {
    const [first, ...rest] = text.split("\n")
    const file = language === "json" ? "tsconfig.json" : /^\/\/ (\S+\.ts)$/.exec(first)?.[1]
    if (file !== undefined) writeFileSync(join(folder, file), text)
    if (language === "sh") for (const line of text.trim().split("\n")) printed.set(line, await type(line))
    if (language === "console") expect(await type(first.slice("$ ".length))).toBe(rest.join("\n"))
  }
  expect(printed.get("node --test")).toMatch(/\bpass 1\b/)
  // Again, now that the test file is there too.
  expect(await type("npx tsc")).toBe("")
  expect(await type("npx korou-lint")).toBe("0 problems in 3 files.\n")

  const file = join(folder, "quotes.ts")
  const right = readFileSync(file, "utf8")
  writeFileSync(file, right.replace("yield* delay", "delay"))
  const { exit, stdout } = await attempt("npx", ["korou-lint"], folder)
  expect({ exit, stdout }).toEqual({ exit: 1, stdout: expect.stringContaining("korou/require-yield-star") })
  await type("npx korou-lint --fix")
  expect(readFileSync(file, "utf8")).toBe(right)
})
