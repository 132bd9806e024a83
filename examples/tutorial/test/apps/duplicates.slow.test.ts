import { spawnSync } from "node:child_process"
import { chmodSync, linkSync, mkdirSync, renameSync, symlinkSync, truncateSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { root, scriptOf, startApp, temporaryFolder } from "./support.ts"

function folderOf(files) {
  const folder = temporaryFolder()
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

async function search(folder, ...args) {
  const { code, stdout, stderr } = await startApp("duplicates", folder, ...args).ended
  return { code, stderr, lines: stdout.replaceAll(`${folder}/`, "").trimEnd().split("\n") }
}

test("groups files by content, and passes over links and empty files", async () => {
  const big = "x".repeat(3_000_000)
  const folder = folderOf({
    a: "same",
    "deep/er/b": "same",
    "line\nbreak": "same",
    c: "size",
    big1: `${big}1`,
    big2: `${big}1`,
    big3: `${big}2`,
    empty1: "",
    empty2: "",
  })
  linkSync(join(folder, "c"), join(folder, "hard"))
  symlinkSync("c", join(folder, "soft"))
  symlinkSync(".", join(folder, "loop"))
  expect(await search(folder)).toEqual({
    code: 0,
    stderr: "",
    lines: [
      "2 copies of 3000001 bytes:",
      "  big1",
      "  big2",
      "3 copies of 4 bytes:",
      "  a",
      "  deep/er/b",
      '  "line\\nbreak"',
      "Files: 10. Groups: 2. Bytes wasted: 3000009. Unreadable: 0.",
    ],
  })
})

test("many more files than the pipeline holds all get through", async () => {
  const files = Array.from({ length: 600 }, (_, n) => [`${n % 7}/${n}`, String(1000 + (n % 200))])
  const { lines } = await search(folderOf(Object.fromEntries(files)), "--threads", 2)
  expect(lines.at(-1)).toBe("Files: 600. Groups: 200. Bytes wasted: 1600. Unreadable: 0.")
})

test("Ctrl-C stops a hash that would take minutes, and prints what was found", async () => {
  const folder = folderOf({ a1: "same", a2: "same", huge1: "", huge2: "" })
  // Sparse, so they take no room.
  for (const name of ["huge1", "huge2"]) truncateSync(join(folder, name), 2 ** 39)
  const app = startApp("duplicates", folder, "--progress", "--threads", 1)
  await app.printed(/\[#{12}-{12}\] 2\/4 hashed, 4 seen/, "stderr")
  app.child.kill("SIGINT")
  const { code, stdout, stderr } = await app.ended
  expect(code).toBe(130)
  expect(stdout).toBe(
    `2 copies of 4 bytes:\n  ${folder}/a1\n  ${folder}/a2\n` +
      "Stopped early. Files: 4. Groups: 1. Bytes wasted: 4. Unreadable: 0.\n",
  )
  // The bar is wiped, and nothing follows it.
  expect(stderr.endsWith("4 seen\r\x1b[K")).toBe(true)
})

test("a path too long to open, even for root, is reported and the rest is searched", async () => {
  const folder = folderOf({ a: "same", z: "same" })
  const long = "d".repeat(200)
  const nest = (name) => join(folder, name)
  // Nested from the inside out, so that no call here needs the whole path.
  mkdirSync(nest("deep"))
  for (let depth = 0; depth < 25; depth++) {
    mkdirSync(nest("outer"))
    renameSync(nest("deep"), nest(`outer/${long}`))
    renameSync(nest("outer"), nest("deep"))
  }
  onTestFinished(() => void spawnSync("rm", ["-rf", nest("deep")]))
  const { code, stderr, lines } = await search(folder)
  expect([code, lines.at(-1)]).toEqual([0, "Files: 2. Groups: 1. Bytes wasted: 4. Unreadable: 1."])
  expect(stderr).toMatch(/^Cannot read .*d: ENAMETOOLONG\n$/)
})

// Root reads everything, unless the process gives that up.
const asOrdinaryUser =
  process.getuid?.() === 0
    ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search", "--inh-caps=-all"]
    : []

function runAsOrdinaryUser(...args) {
  const [command, ...rest] = [...asOrdinaryUser, process.execPath, ...args]
  return spawnSync(command, rest, { cwd: root, encoding: "utf8", timeout: 50_000 })
}

test("files and folders that deny reading are reported, not fatal", ({ skip }) => {
  const folder = folderOf({ a: "same", b: "same", secret: "same", "locked/c": "same" })
  for (const name of ["secret", "locked"]) chmodSync(join(folder, name), 0)
  onTestFinished(() => chmodSync(join(folder, "locked"), 0o700))
  const probe = runAsOrdinaryUser("-e", "fs.readFileSync(process.argv[1])", join(folder, "secret"))
  skip(!probe.stderr?.includes("EACCES"), "permissions deny nothing here")
  const { status, stdout, stderr } = runAsOrdinaryUser(...scriptOf("duplicates"), folder)
  expect(stderr).toBe(`Cannot read ${folder}/locked: EACCES\nCannot read ${folder}/secret: EACCES\n`)
  expect(stdout).toContain("Files: 3. Groups: 1. Bytes wasted: 4. Unreadable: 2.")
  expect(status).toBe(0)
})

test.each([
  [[], "Pass one folder"],
  [["no-such-folder"], "Cannot search no-such-folder: ENOENT"],
  [["package.json"], "Cannot search package.json: ENOTDIR"],
  [["docs", "--threads", "0"], "--threads must be a whole number from 1"],
])("%j is refused", async (args, message) => {
  const { code, stderr } = await startApp("duplicates", ...args).ended
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})
