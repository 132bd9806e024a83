// Prints how many forgotten `yield*` are reported. The arguments are folders, from the repository's root.
import { measure, type Mutant } from "./mutation.ts"

const given = process.argv.slice(2)
const { files, untouched, mutants } = measure(
  given.length > 0 ? given : ["examples/tutorial/twins", "examples/tutorial/apps"],
)

function share(isCounted: (mutant: Mutant) => boolean): string {
  const count = mutants.filter(isCounted).length
  return `${count} (${((100 * count) / mutants.length).toFixed(1)}%)`
}

console.log(`Deleted ${mutants.length} \`yield*\` in ${files} files, one at a time.`)
console.log(`  Reported by tsc:         ${share(({ byCompiler }) => byCompiler)}`)
console.log(`  Reported by lint:        ${share(({ byLint }) => byLint)}`)
console.log(`  Reported by tsc or lint: ${share(({ byCompiler, byLint }) => byCompiler || byLint)}`)
for (const { place, line, byCompiler, byLint } of mutants)
  if (!byLint) console.log(`${byCompiler ? "Only tsc" : "Missed"}: ${place}  ${line}`)
console.log(`Reports on the untouched code: ${untouched.length}`)
for (const report of untouched) console.log(`  ${report}`)
