// Runs every twin, and writes what each printed to the file that the argument names.
import { readFileSync, writeFileSync } from "node:fs"
import { format } from "node:util"

const outputs = {}
const { log, error } = console
for (const name of JSON.parse(readFileSync(new URL("twins.json", import.meta.url), "utf8"))) {
  outputs[name] = ""
  console.log = console.error = (...values) => void (outputs[name] += `${format(...values)}\n`)
  try {
    const twin = await import(`./twin-${name}.js`)
    await twin.default()
  } catch (failure) {
    outputs[name] += `It failed: ${failure?.stack}`
  } finally {
    Object.assign(console, { log, error })
  }
}
writeFileSync(process.argv[2], JSON.stringify(outputs))
