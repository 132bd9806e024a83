import { describeStuck, type JobNode } from "../../../core/src/internal.ts"

/** Prints the live coroutines under `root` to stderr. */
export function printDump(root: JobNode): void {
  process.stderr.write(`Coroutines:\n${describeStuck(root)}\n`)
}
