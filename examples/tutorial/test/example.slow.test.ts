import { describe, expect, test } from "vitest"
import { findTwin, listTwins, readText, summaryOf } from "../src/catalog.ts"
import { recordedOutput } from "../src/recording.ts"
import { runProgram } from "./example.run.ts"

describe("pnpm example", () => {
  test.each(["cleanup", "share-in"])("runs %s and exits", async (name) => {
    const stdout = recordedOutput(readText(findTwin(name).recordingFile))
    expect(await runProgram("example.ts", name)).toEqual({ exit: 0, stdout, stderr: "" })
  })

  test("lists every twin when given no name", async () => {
    const { exit, stdout } = await runProgram("example.ts")
    expect(exit).toBe(0)
    for (const twin of listTwins()) {
      expect(stdout.replaceAll(/ +/g, " ")).toContain(`\n ${twin.name} ${summaryOf(twin)}\n`)
    }
  })

  test.each(["example.ts", "record.ts"])("%s refuses an unknown name, with a suggestion", async (file) => {
    const { exit, stdout, stderr } = await runProgram(file, "mutx")
    expect({ exit, stdout }).toEqual({ exit: 1, stdout: "" })
    expect(stderr).toMatch(/^No example is called "mutx"\. Did you mean[^]*\n {2}mutex /)
  })

  test("refuses two names", async () => {
    const { exit, stdout, stderr } = await runProgram("example.ts", "mutex", "actor")
    expect({ exit, stdout }).toEqual({ exit: 1, stdout: "" })
    expect(stderr).toContain("one example at a time")
  })
})
