import { readFileSync } from "node:fs"
import { disableDebug, enableDebug } from "korou/debug"
import { afterEach, beforeEach } from "vitest"

/** Runs each test of the file or suite in debug mode. */
export function inDebugMode() {
  beforeEach(enableDebug)
  afterEach(disableDebug)
}

/**
 * Names the places in `text`: a `file:line:column` becomes the word of the `// @word` comment that
 * ends its line. A place with no such comment stays as it is.
 */
export function marked(text) {
  return text.replaceAll(/(?:file:\/\/)?(\/[^\s(]+\.ts):(\d+):\d+/g, (place, file, line) => {
    return /\/\/ (@\w+)$/.exec(readFileSync(file, "utf8").split("\n")[line - 1])?.[1] ?? place
  })
}

/** The marks and section titles of an error's stack, in order, with ids left out. */
export function outline(error) {
  const parts = marked(error.stack).match(/@\w+(?=\)?$)|(?<=--- ).*(?= ---)/gm) ?? []
  return parts.map((part) => part.replaceAll(/#\d+/g, ""))
}
