/** The peers that `--kotlin` adds. */
export const KOTLIN = ["kotlin-jvm", "kotlin-js", "kotlin-js-tuned"] as const

/** The result of work that counts its steps. */
export const count = (n: number): number => n

/** 0 + 1 + ... + (n - 1) */
export const sumBelow = (n: number): number => (n * (n - 1)) / 2
