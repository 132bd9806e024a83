import { execFileSync } from "node:child_process"
import type { JobPicture, Moment } from "./draw.ts"

/** Runs a whole program in a process of its own, and returns how its job tree changed. */
export function recordTree(program: string): { jobs: JobPicture[]; moments: Moment[] } {
  const flags = ["--conditions=korou-source", "--import", import.meta.resolve("./watch.ts")]
  const output = execFileSync(process.execPath, [...flags, "--input-type=module-typescript"], {
    cwd: import.meta.dirname,
    input: program,
    encoding: "utf8",
    timeout: 60_000,
  })
  return JSON.parse(output)
}
