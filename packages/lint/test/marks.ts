/** A program without its `▶` marks, and the `line:column` of each. */
export function unmarked(code) {
  const pieces = code.split("▶")
  const marks = pieces.slice(1).map((_, index) => {
    const lines = pieces
      .slice(0, index + 1)
      .join("")
      .split("\n")
    return `${lines.length}:${lines.at(-1).length + 1}`
  })
  return { source: pieces.join(""), marks: marks.sort() }
}
