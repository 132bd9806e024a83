import type { ContextInput } from "@korou/core"

/** What a `ViewModel` that is made now adds to its default scope. A UI framework sets it around the constructor. */
export const viewModelDefaults: { context: ContextInput } = { context: [] }
