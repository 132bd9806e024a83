// An install from git has no links between the workspace packages, so the build resolves their names itself.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

/** The repository's folder. */
export const root = fileURLToPath(new URL("..", import.meta.url))

/** The `package.json` in `folder`. */
export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
}

/** The source file behind each name that a workspace package exports, such as `@korou/core/kernel`. */
export const workspaceModules = new Map(
  readdirSync(join(root, "packages"))
    .map((name) => join(root, "packages", name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .flatMap((folder) => {
      const { name, exports } = manifestOf(folder)
      return Object.entries(exports).map(([subpath, file]) => [name + subpath.slice(1), join(folder, file)])
    }),
)
