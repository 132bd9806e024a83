import * as korou from "korou"

/** A doc comment's example that ends by saying what it prints. It is the body of a `runTest`. */
export interface Example {
  /** The whole program. */
  readonly program: string
  /** The lines that it prints, joined by commas. */
  readonly printed: string
}

/** Completes `code`, unless it is a fragment that does not end in `// Prints: …`. */
export function exampleOf(code: string): Example | undefined {
  const [, body, printed] = /^([^]*)\n\/\/ Prints: (.*)\n?$/.exec(code) ?? []
  if (body === undefined || printed === undefined) return undefined
  const words = new Set(body.replaceAll(/"[^"]*"|\/\/.*/g, "").match(/(?<![.\w])\w+/g))
  const imports = [
    ...["Effect", "Schedule", "Stream"]
      .filter((name) => words.has(name))
      .map((name) => `import * as ${name} from "effect/${name}"`),
    `import { ${Object.keys(korou)
      .filter((name) => words.has(name))
      .join(", ")} } from "korou"`,
    `import { runTest } from "korou/test"`,
  ]
  const parameter = words.has("scope") ? "{ backgroundScope: scope }" : ""
  const test = `await runTest(function* (${parameter}) {\n${body.replaceAll(/^(?=.)/gm, "  ")}\n})\n`
  return { program: `${imports.join("\n")}\n\n${test}`, printed }
}
