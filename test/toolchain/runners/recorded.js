// Runs the recorded random programs, and writes their traces to the file that the argument names.
import { readFileSync, writeFileSync } from "node:fs"
import { interpret } from "./interpret.js"

const { sample, mismatches } = JSON.parse(readFileSync(new URL("recorded.json", import.meta.url), "utf8"))
const tracesOf = (programs) => programs.map((program) => interpret(program))
writeFileSync(process.argv[2], JSON.stringify({ sample: tracesOf(sample), mismatches: tracesOf(mismatches) }))
