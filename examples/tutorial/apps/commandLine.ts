import { parseArgs, type ParseArgsOptionsConfig } from "node:util"

/** What was thrown, as one line for a person. */
export function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return error.cause instanceof Error ? `${error.message}: ${describe(error.cause)}` : error.message
}

/** Ends a program that cannot start. Call it before there is anything to clean up. */
export function refuse(problem: string): never {
  console.error(problem)
  process.exit(2)
}

/** Parses the program's arguments. `--help` prints `usage`, and so does a mistake. */
export function readArguments<const Options extends ParseArgsOptionsConfig>(
  usage: string,
  options: Options,
  allowPositionals = false,
): ReturnType<typeof parseArgs<{ options: Options; allowPositionals: boolean }>> {
  if (process.argv.includes("--help")) {
    console.log(usage)
    process.exit(0)
  }
  try {
    return parseArgs({ options, allowPositionals })
  } catch (error) {
    return refuse(`${describe(error)}\n${usage}`)
  }
}

/** The value of the option `name` as a number within the bounds. */
export function wholeNumber(name: string, text: string, minimum: number, maximum: number): number {
  const value = Number(text)
  if (/^\d+$/.test(text) && value >= minimum && value <= maximum) return value
  return refuse(
    `--${name} must be a whole number from ${minimum} to ${maximum}, but got ${JSON.stringify(text)}.`,
  )
}

/** Quotes text that holds control characters, so that it cannot forge a line or command the terminal. */
export function printable(text: string): string {
  if (!/\p{Cc}/u.test(text)) return text
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  return JSON.stringify(text).replace(/\p{Cc}/gu, escape)
}
