/** Kotlin on the JVM, and on Node with its default dispatcher. */
export const KOTLIN = ["kotlin-jvm", "kotlin-js"] as const

/** With the tuned Kotlin/JS too. A whole run has time for it in a few cases of each group. */
export const ALL_KOTLIN = [...KOTLIN, "kotlin-js-tuned"] as const

/** The result of work that counts its steps. */
export const count = (n: number): number => n

/** 0 + 1 + ... + (n - 1) */
export const sumBelow = (n: number): number => (n * (n - 1)) / 2
