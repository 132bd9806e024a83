import { execFileSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { findPackageJSON } from "node:module"
import { availableParallelism, cpus } from "node:os"
import { kotlinVersions } from "@korou/kotlin-toolchain"

/** Where and when a run was made. */
export interface Machine {
  readonly date: string
  readonly hardware: string
  readonly node: string
  readonly libraries: string
  readonly kotlin?: string
}

/** Describes this machine and the versions under test. */
export function describeMachine(withKotlin: boolean): Machine {
  const versionOf = (name: string): string =>
    JSON.parse(readFileSync(findPackageJSON(name, import.meta.url)!, "utf8")).version
  const libraries = ["Effect", "Effection", "RxJS", "Piscina"]
  return {
    date: new Date().toISOString().slice(0, 10),
    hardware: `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores, ${process.platform}`,
    node: `Node ${process.versions.node}`,
    libraries: libraries.map((name) => `${name} ${versionOf(name.toLowerCase())}`).join(", "),
    ...(withKotlin && { kotlin: describeKotlin() }),
  }
}

function describeKotlin(): string {
  const { kotlin, coroutines } = kotlinVersions()
  const [java] = execFileSync("java", ["--version"], { encoding: "utf8" }).split(/\r?\n/)
  return `Kotlin ${kotlin}, kotlinx.coroutines ${coroutines}, ${java!.split(" ", 2).join(" ")}`
}
