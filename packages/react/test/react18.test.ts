import { version } from "react"
import { expect, test, vi } from "vitest"
import { describeHooks } from "./hooks.ts"

// Bundled, because the old react-dom would otherwise find the React that is installed under that name.
const old = await vi.hoisted(async () => {
  await import("./dom.ts")
  const { build } = await import("esbuild")
  const { createRequire } = await import("node:module")
  const { outputFiles } = await build({
    absWorkingDir: import.meta.dirname,
    stdin: {
      contents: `exports.react = require("react"); exports.dom = require("react-dom"); exports.client = require("react-dom/client")`,
      resolveDir: import.meta.dirname,
    },
    alias: { react: "react-18", "react-dom": "react-dom-18" },
    bundle: true,
    platform: "node",
    write: false,
  })
  const exports = {}
  new Function("exports", "require", outputFiles[0].text)(exports, createRequire(import.meta.filename))
  return exports
})
vi.mock("react", () => old.react)
vi.mock("react-dom", () => old.dom)
vi.mock("react-dom/client", () => old.client)

test("this is React 18", () => expect(version).toMatch(/^18\./))

describeHooks()
