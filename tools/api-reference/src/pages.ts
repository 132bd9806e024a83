import { existsSync } from "node:fs"
import { join } from "node:path"
import { concepts } from "./concepts.ts"
import { type Entry, readEntries } from "./entries.ts"

/** The reference, as Markdown that would stand in `docs/api/`. */
export interface Reference {
  /** Each page by its file name, in reading order. */
  readonly pages: ReadonlyMap<string, string>
  /** Where each export, operator and supporting type is described, such as `jobs.md#Job`. */
  readonly links: ReadonlyMap<string, string>
}

/** Effect declares this one, under the name `Input`. */
const DURATION: Entry = {
  name: "DurationInput",
  file: "core/delay",
  forms: [
    {
      signatures: [
        'type DurationInput = number | `${number} ${"millis" | "seconds" | "minutes" | …}` | Duration',
      ],
      comment:
        'A length of time: milliseconds such as `1500`, words such as `"5 seconds"` or `"1 hour"`, or anything else that Effect\'s `Duration` module accepts.',
    },
  ],
  members: [],
}

const isOperator = ({ file }: Entry): boolean => /^flow\/(operators|terminal|interop)\//.test(file)
const isCallable = ({ forms }: Entry): boolean => /^(function|const) /.test(forms[0]!.signatures[0]!)
const pathOf = (owner: string, member: string): string => owner + (member.startsWith("[") ? "" : ".") + member
const heading = (level: string, name: string): string =>
  `${level} ${name.replaceAll(/[[\]_]/g, "\\$&")} {#${idOf(name)}}`
const idOf = (name: string): string => name.replaceAll(/[^\w.-]/g, "")

function formsOf({ forms }: Entry): string[] {
  return forms.flatMap(({ signatures, comment }) => [
    `\`\`\`ts signature\n${signatures.join("\n")}\n\`\`\``,
    comment,
  ])
}

function marblesOf({ name, file }: Entry): string[] {
  const picture = `pictures/marbles/${name.replace("Flow.", "")}.svg`
  const isDrawn =
    file.startsWith("flow/operators/") && existsSync(join(import.meta.dirname, "../../../docs", picture))
  return isDrawn ? [`![${name}](../${picture})`] : []
}

function sectionOf(entry: Entry, level = "##"): string[] {
  return [
    heading(level, entry.name),
    ...(entry.entryPoint ? [`<p class="origin">from "${entry.entryPoint}"</p>`] : []),
    ...formsOf(entry),
    ...marblesOf(entry),
    ...entry.members.flatMap((member) =>
      sectionOf({ ...member, name: pathOf(entry.name, member.name) }, "###"),
    ),
  ]
}

/** Gives each of `Flow`'s operators an entry of its own, to stand with its family. */
function withOperatorsApart(entry: Entry): Entry[] {
  if (entry.name !== "Flow") return [entry]
  const operators = entry.members
    .filter(isOperator)
    .map((member) => ({ ...member, name: pathOf("Flow", member.name) }))
  return [...operators, { ...entry, members: entry.members.filter((member) => !isOperator(member)) }]
}

/** Operators keep the order of their families. Then come the functions and values, and then the bare types. */
function inReadingOrder(entries: readonly Entry[]): Entry[] {
  const operators = entries.filter(({ name }) => /^Flow\W/.test(name))
  const others = entries.filter((entry) => !operators.includes(entry))
  const alphabetical = others.toSorted((first, second) => first.name.localeCompare(second.name, "en"))
  return [
    ...alphabetical.filter(isCallable),
    ...operators,
    ...alphabetical.filter((entry) => !isCallable(entry)),
  ]
}

/** Writes the reference of the built package, from its doc comments. */
export function readReference(): Reference {
  const { exported, supporting } = readEntries()
  const byConcept = Map.groupBy([...exported.flatMap(withOperatorsApart), DURATION], ({ name, file }) => {
    const concept = concepts.findLast(({ files }) => files.test(file))
    if (concept === undefined)
      throw new Error(`${name}, in ${file}, belongs to no concept. Add one to concepts.ts.`)
    return concept
  })
  const groups = [
    ...concepts.map((concept) => ({ ...concept, entries: inReadingOrder(byConcept.get(concept) ?? []) })),
    {
      title: "Supporting types",
      summary: "Named in signatures, and not exported.",
      entries: inReadingOrder(supporting),
    },
  ]
  const index = [
    "# API reference",
    "Every export, by concept. A call that returns a `Suspend` does nothing without `yield*`.",
  ]
  const pages = new Map([["index.md", ""]])
  const links = new Map<string, string>()
  for (const { title, summary, entries } of groups) {
    const page = `${title.toLowerCase().replaceAll(/\W+/g, "-")}.md`
    pages.set(page, [`# ${title}`, summary, ...entries.flatMap((entry) => sectionOf(entry))].join("\n\n"))
    for (const { name } of entries) if (!links.has(name)) links.set(name, `${page}#${idOf(name)}`)
    const listed = entries
      .filter((entry) => !supporting.includes(entry))
      .map(({ name }) => `[\`${name.replace(/^Flow\./, "")}\`](${page}#${idOf(name)})`)
    index.push(`## [${title}](${page})`, summary, `<div class="names">\n\n${listed.join(" ")}\n\n</div>`)
  }
  return { pages: pages.set("index.md", index.join("\n\n")), links }
}
