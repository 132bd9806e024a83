// The programs whose results Kotlin has recorded, as JavaScript that imports the installed package.
import { cpSync, mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { buildSync, transformSync } from "esbuild"
import { expect } from "vitest"
import {
  matchesEntry,
  readCases,
  readSample,
  samplePrograms,
} from "../../tools/kotlin-conformance/src/recordings.ts"
import { listTwins, readText } from "../../examples/tutorial/src/catalog.ts"
import { recordedOutput } from "../../examples/tutorial/src/recording.ts"
import { root } from "./commands.ts"

const twins = listTwins()
const JAVASCRIPT = { format: "esm", target: "node20.16" }

/**
 * Writes the twins and the interpreter of the random programs into `folder`, each passed through
 * `compile`. The folder's `twins.js` and `recorded.js` run them, and write JSON to the file that they are given.
 */
export function writePrograms(folder, compile = (code) => code) {
  const write = (name, text) => writeFileSync(join(folder, name), text)
  mkdirSync(folder, { recursive: true })
  cpSync(join(import.meta.dirname, "runners"), folder, { recursive: true })
  for (const { name, typescriptFile } of twins) {
    const { code } = transformSync(readText(typescriptFile), { ...JAVASCRIPT, loader: "ts" })
    write(`twin-${name}.js`, compile(asFunction(code)))
  }
  write("twins.json", JSON.stringify(twins.map(({ name }) => name)))
  const { outputFiles } = buildSync({
    ...JAVASCRIPT,
    entryPoints: [join(root, "tools/kotlin-conformance/src/interpreter/interpret.ts")],
    bundle: true,
    packages: "external",
    write: false,
  })
  write("interpret.js", compile(outputFiles[0].text))
  const mismatches = readCases("mismatches").map(({ program }) => program)
  write("recorded.json", JSON.stringify({ sample: samplePrograms(), mismatches }))
}

/** A module whose statements are those of a function, because the old targets have no top-level `await`. */
function asFunction(code) {
  const imports = /^import [^;]+;\n/gm
  return `${code.match(imports).join("")}export default async function () {\n${code.replaceAll(imports, "")}}\n`
}

/** Checks what `twins.js` wrote. `instead` has what is expected of the twins that cannot print the same. */
export function expectKotlinsOutput(file, instead = {}) {
  const recorded = twins.map(({ name, recordingFile }) => [name, recordedOutput(readText(recordingFile))])
  expect(JSON.parse(readText(file))).toEqual({ ...Object.fromEntries(recorded), ...instead })
}

/** Checks what `recorded.js` wrote. */
export function expectKotlinsTraces(file) {
  const { sample, mismatches } = JSON.parse(readText(file))
  const { traces } = readSample()
  const differing = [...traces.keys()].filter((seed) => !matchesEntry(sample[seed], traces[seed]))
  expect(differing, "the seeds whose traces differ").toEqual([])
  expect(mismatches).toEqual(readCases("mismatches").map(({ kotlin }) => kotlin))
}
