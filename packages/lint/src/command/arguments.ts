import { existsSync, realpathSync, statSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import { parseArgs } from "node:util"
import { checks } from "../checks/index.ts"
import { SetupError } from "../compiler/Compiler.ts"

const RULES = Object.keys(checks)

/** What `--help` prints. */
export const usage = `Usage: korou-lint [options] [files or folders]

Checks a TypeScript project, and those that it references, with Korou's rules.

  -p, --project PATH   A tsconfig.json or its folder. The default is the nearest one.
      --fix            Corrects what can be corrected safely.
      --ignore PATH    Leaves out a file or a folder.
      --off RULE       Turns a rule off.
  -h, --help

Rules:
${RULES.map((rule) => `  ${rule}`).join("\n")}

The exit code is 1 if something was reported, and 2 if the check could not run.`

/** The command line, with every path absolute. */
export interface Request {
  readonly configs: readonly string[]
  /** The files and folders to check. None means all. */
  readonly only: readonly string[]
  readonly ignored: readonly string[]
  readonly off: readonly string[]
  readonly fix: boolean
}

/** Reads the command line. */
export function requestOf(args: string[]): Request | "help" {
  const { values, positionals } = parse(args)
  if (values.help) return "help"
  return {
    configs: values.project?.map(configAt) ?? [nearestConfig()],
    only: positionals.map(existing),
    ignored: (values.ignore ?? []).map((path) => (existsSync(path) ? realpathSync(path) : resolve(path))),
    off: (values.off ?? []).map(ruleNamed),
    fix: values.fix ?? false,
  }
}

/** The configuration file that `path` means: itself, or the `tsconfig.json` in it. */
export function configAt(path: string): string {
  const found = existing(path)
  return statSync(found).isDirectory() ? existing(join(path, "tsconfig.json")) : found
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        project: { type: "string", short: "p", multiple: true },
        fix: { type: "boolean" },
        ignore: { type: "string", multiple: true },
        off: { type: "string", multiple: true },
        help: { type: "boolean", short: "h" },
      },
    })
  } catch (cause) {
    throw new SetupError(`${(cause as Error).message.split(". ")[0]}. See \`korou-lint --help\`.`, { cause })
  }
}

function existing(path: string): string {
  if (!existsSync(path)) throw new SetupError(`${path} does not exist.`)
  return realpathSync(path)
}

function nearestConfig(): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const found = ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(existsSync)
    if (found) return found
    if (folder === dirname(folder))
      throw new SetupError("There is no tsconfig.json here or above. Name one with `--project`.")
  }
}

function ruleNamed(given: string): string {
  const name = given.replace(/^korou\//, "")
  if (!RULES.includes(name))
    throw new SetupError(`--off takes one of ${RULES.join(", ")}, but got "${given}".`)
  return name
}
