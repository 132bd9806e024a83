import { createHash } from "node:crypto"
import { kotlinVersions } from "@korou/kotlin-toolchain"

/**
 * The text of a twin's `.txt`: a line that seals it, then the output. The seal covers the versions,
 * the Kotlin source and the output, so a change to any of them shows without Java.
 */
export function sealRecording(kotlinSource: string, output: string): string {
  const { kotlin, coroutines } = kotlinVersions()
  const seal = createHash("sha256")
    .update(JSON.stringify([kotlinSource, output]))
    .digest("hex")
    .slice(0, 16)
  return `# Recorded from Kotlin ${kotlin}, kotlinx.coroutines ${coroutines}, seal ${seal}\n${output}`
}

/** What the Kotlin printed. */
export function recordedOutput(recording: string): string {
  return recording.slice(recording.indexOf("\n") + 1)
}

/** Whether `recording` is what `pnpm example:record` wrote for this source and the pinned Kotlin. */
export function isCurrent(recording: string, kotlinSource: string): boolean {
  return recording === sealRecording(kotlinSource, recordedOutput(recording))
}
