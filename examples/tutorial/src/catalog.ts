import { readdirSync, readFileSync } from "node:fs"
import { basename, join } from "node:path"

const TWINS = join(import.meta.dirname, "../twins")

/** One program in both languages, with what the Kotlin printed. */
export interface Twin {
  /** What `pnpm example` knows it by: `launch`. */
  readonly name: string
  /** Its folder: `01-basics`. */
  readonly topic: string
  /** Its path under twins/, without an extension: `01-basics/01-launch`. */
  readonly id: string
  readonly kotlinFile: string
  readonly typescriptFile: string
  readonly recordingFile: string
}

/** Every twin, in reading order. One that lacks some of its three files is listed too. */
export function listTwins(): Twin[] {
  const topics = readdirSync(TWINS, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  return topics
    .map((entry) => entry.name)
    .sort()
    .flatMap((topic) => {
      const stems = readdirSync(join(TWINS, topic)).flatMap(
        (file) => /^.+(?=\.(?:kt|ts|txt)$)/.exec(file) ?? [],
      )
      return [...new Set(stems)].sort().map((stem) => twinAt(topic, stem))
    })
}

/** The twin that `query` names: by its name, or by the path of any of its files. */
export function findTwin(query: string): Twin | undefined {
  const name = withoutNumber(basename(query).replace(/\.(kt|ts|txt)$/, "")).toLowerCase()
  return listTwins().find((twin) => twin.name === name)
}

/** The first line of the twin's opening comment. */
export function summaryOf(twin: Twin): string {
  return /^\/\/ (.*)/.exec(readText(twin.typescriptFile))?.[1] ?? ""
}

/** A file's text, with the same line ends on every system. */
export function readText(file: string): string {
  return readFileSync(file, "utf8").replaceAll("\r\n", "\n")
}

function twinAt(topic: string, stem: string): Twin {
  const path = join(TWINS, topic, stem)
  return {
    name: withoutNumber(stem),
    topic,
    id: `${topic}/${stem}`,
    kotlinFile: `${path}.kt`,
    typescriptFile: `${path}.ts`,
    recordingFile: `${path}.txt`,
  }
}

function withoutNumber(stem: string): string {
  return stem.replace(/^\d+-/, "")
}
