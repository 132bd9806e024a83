import { readFileSync } from "node:fs"
import { join } from "node:path"
import { listTwins, readText, type Twin } from "@korou/tutorial/catalog"
import { root } from "./paths.ts"

const OPENING_COMMENT = /^(\/\/.*\n)+/
const fenced = (language: string, code: string): string => `\`\`\`${language}\n${code}\`\`\``

function sectionOf({ name, kotlinFile, typescriptFile, recordingFile }: Twin): string[] {
  const [kotlin, typescript] = [readText(kotlinFile), readText(typescriptFile)]
  return [
    `## ${name}`,
    OPENING_COMMENT.exec(typescript)![0].replaceAll(/^\/\/ ?/gm, ""),
    '<div class="twin">',
    fenced("kotlin", kotlin.replace(OPENING_COMMENT, "")),
    fenced("ts", typescript.replace(OPENING_COMMENT, "")),
    fenced("text", readText(recordingFile).replace(/.*\n/, "")),
    "</div>",
  ]
}

/** A page of Markdown for each topic of the twins, under the title that the tutorial gives it. */
export function twinPages(): Map<string, string> {
  const tutorial = readFileSync(join(root, "examples/tutorial/README.md"), "utf8")
  const titles = tutorial.match(/(?<=^## )\d+\. .*/gm) ?? []
  return new Map(
    [...Map.groupBy(listTwins(), ({ topic }) => topic)].map(([topic, twins]) => {
      const title = titles.find((each) => Number.parseInt(each) === Number.parseInt(topic)) ?? topic
      return [`${topic}.md`, [`# ${title}`, ...twins.flatMap(sectionOf)].join("\n\n")]
    }),
  )
}
