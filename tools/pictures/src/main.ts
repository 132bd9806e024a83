// Draws the manual's pictures from running code, into the folder that the argument names or else docs/pictures.
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import { drawMarbles } from "./marbles/draw.ts"
import { operators } from "./marbles/operators.ts"
import { recordMarbles } from "./marbles/record.ts"
import { drawTrees } from "./trees/draw.ts"
import { recordTree } from "./trees/record.ts"

const root = join(import.meta.dirname, "../../..")
const out = resolve(process.argv[2] ?? join(root, "docs/pictures"))
const pictures = new Map<string, string>()

for (const [name, marbles] of Object.entries(operators)) {
  const caption = String(marbles.apply).replace(/^[^]*?=>\s*/, "")
  pictures.set(`marbles/${name}.svg`, drawMarbles(caption, await recordMarbles(marbles)))
}

// A tree is drawn from the last program before the first link to it, so the README can show one of the guide's.
for (const page of [
  ...globSync("docs/guide/*.md", { cwd: root }).sort(),
  ...globSync("docs/*.md", { cwd: root }).sort(),
  "README.md",
]) {
  const markdown = readFileSync(join(root, page), "utf8")
  for (const { 1: file = "", index } of markdown.matchAll(/\]\([^)]*pictures\/(trees\/[\w-]+\.svg)\)/g)) {
    if (pictures.has(file)) continue
    const program = [...markdown.slice(0, index).matchAll(/^```ts\n([^]*?)^```$/gm)].at(-1)?.[1]
    if (program === undefined) throw new Error(`${page} has no program above ${file}.`)
    const { jobs, moments } = recordTree(program)
    if (jobs.length === 0)
      throw new Error(`The program above ${file} in ${page} must print from a coroutine.`)
    pictures.set(file, drawTrees(jobs, moments))
  }
}

for (const stale of globSync("{marbles,trees}/*.svg", { cwd: out })) rmSync(join(out, stale))
for (const [file, picture] of pictures) {
  mkdirSync(dirname(join(out, file)), { recursive: true })
  writeFileSync(join(out, file), picture)
}
console.log(`Drew ${pictures.size} pictures in ${out}`)
