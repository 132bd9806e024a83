import { describe, expect, test } from "vitest"
import { findTwin } from "../src/catalog.ts"
import { unknownTwinMessage } from "../src/suggest.ts"

describe("finding a twin", () => {
  test.each(["mutex", "Mutex", "02-mutex", "twins/10-shared-state/02-mutex.kt"])("accepts %s", (query) => {
    expect(findTwin(query).id).toBe("10-shared-state/02-mutex")
  })

  test("suggests by topic and by a word of the summary", () => {
    expect(unknownTwinMessage("supervision")).toContain("  restart ")
    expect(unknownTwinMessage("debounce")).toContain("  search-box ")
    expect(unknownTwinMessage("debounce")).not.toContain("  restart ")
  })

  test("points to the list when nothing is like the name", () => {
    expect(unknownTwinMessage("xylophone")).toBe(
      'No example is called "xylophone". `pnpm example` lists them all.',
    )
  })
})
