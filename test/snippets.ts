// A ```ts block, its tag if any, and the ```text block of its output if one follows with only HTML tags between.
const SNIPPET = /^```ts(?: ([\w-]+))?\n([^]*?)^```\n(?:(?:\n|<[^>\n]+>)*```text\n([^]*?)^```$)?/gm

/** The TypeScript programs in a page. */
export function snippetsOf(markdown) {
  return [...markdown.matchAll(SNIPPET)]
    .map(({ 1: tag, 2: code, 3: output, index }) => ({
      tag,
      code,
      output,
      line: markdown.slice(0, index).split("\n").length,
    }))
    .filter(({ tag }) => tag !== "fragment")
}

/** The files that a page links to, relative to it. */
export function linksOf(markdown) {
  const prose = markdown.replaceAll(/```[^]*?```|`[^`\n]*`/g, "")
  return [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)[^)]*\)/g)].map((match) => match[1])
}
