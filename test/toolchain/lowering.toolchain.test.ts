// Compilers turn `function*` into a state machine when the target has no generators.
import { createRequire } from "node:module"
import { join } from "node:path"
import { beforeAll, describe, expect, inject, test } from "vitest"
import { run } from "./commands.ts"
import { expectKotlinsOutput, expectKotlinsTraces, writePrograms } from "./programs.ts"

const { tools } = inject("installed")
const require = createRequire(join(tools, "package.json"))

function typescript(name) {
  const compilerOptions = { target: "es5", module: "esnext", downlevelIteration: true, removeComments: true }
  return (code) => require(name).transpileModule(code, { compilerOptions }).outputText
}

const COMPILERS = {
  babel(code) {
    const presets = [["@babel/preset-env", { targets: "ie 11", modules: false }]]
    return require("@babel/core").transformSync(code, { presets, cwd: tools, compact: false }).code
  },
  swc: (code) => require("@swc/core").transformSync(code, { jsc: { target: "es5" } }).code,
  "typescript-5": typescript("typescript-5"),
  "typescript-6": typescript("typescript-6"),
}

/** TypeScript's ES5 classes cannot extend a native class, as the manual says. */
const SUBCLASSES = { "own-element": expect.stringContaining("cannot be invoked without 'new'") }

describe.each(Object.entries(COMPILERS))("lowered by %s", { timeout: 300_000 }, (name, lower) => {
  const folder = join(tools, `lowered-by-${name}`)
  const node = (...args) => run(process.execPath, args, folder)

  beforeAll(() => {
    writePrograms(folder, (code) => {
      const lowered = lower(code)
      expect(lowered).not.toMatch(/\byield\s?\*/)
      return lowered
    })
  }, 300_000)

  test("the twins print what Kotlin printed", async () => {
    await node("twins.js", "output.json")
    expectKotlinsOutput(join(folder, "output.json"), name.startsWith("typescript") ? SUBCLASSES : {})
  })

  test("the recorded programs do what Kotlin did", async () => {
    await node("recorded.js", "traces.json")
    expectKotlinsTraces(join(folder, "traces.json"))
  })

  test("a failing test fails, and an Effect's result and error reach the block", async () => {
    const program = lower(`
      import * as Effect from "effect/Effect"
      import { runTest } from "korou/test"
      runTest(function* () {
        const first = yield* Effect.succeed("this test")
        try {
          yield* Effect.fail("fails")
        } catch (second) {
          throw new Error(first + " " + second)
        }
      }).catch((failure) => console.log(failure.message))`)
    expect(await node("--input-type=module", "--eval", program)).toBe("this test fails\n")
  })
})
