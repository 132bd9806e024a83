import { execFileSync } from "node:child_process"
import { existsSync, readdirSync, realpathSync } from "node:fs"
import { delimiter, dirname, join } from "node:path"

const DEBIAN_VERSIONS = "/usr/lib/postgresql"

/** The folder of PostgreSQL's server programs: from the PATH, or else Debian's newest. */
export function findPrograms(): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : []
  const folder = [
    ...(process.env.PATH ?? "").split(delimiter).filter(Boolean),
    ...versions.toSorted((a, b) => Number(b) - Number(a)).map((name) => join(DEBIAN_VERSIONS, name, "bin")),
  ].find((candidate) => ["initdb", "postgres"].every((name) => existsSync(join(candidate, name))))
  if (folder !== undefined) return dirname(realpathSync(join(folder, "initdb")))
  throw new Error(
    `PostgreSQL's initdb and postgres are neither on the PATH nor in ${DEBIAN_VERSIONS}/*/bin. Install the server: "apt-get install postgresql" or "brew install postgresql".`,
  )
}

/** The user to run the server as, which refuses to be root. Undefined when the current one will do. */
export function serverUser(): { readonly uid: number; readonly gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined
  return { uid: idOfNobody("-u"), gid: idOfNobody("-g") }
}

function idOfNobody(flag: string): number {
  return Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }))
}
