import { tagHighlighter, tags } from "@lezer/highlight"

/** The classes that the style sheet colours, for static code and for the editor. */
export const highlighter = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.string, tags.regexp], class: "string" },
  { tag: [tags.number, tags.bool, tags.null, tags.atom], class: "number" },
  { tag: tags.comment, class: "comment" },
  { tag: [tags.typeName, tags.className], class: "type" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "call" },
])
