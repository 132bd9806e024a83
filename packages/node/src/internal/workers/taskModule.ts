import { statSync } from "node:fs"
import { isAbsolute } from "node:path"
import { pathToFileURL } from "node:url"
import { IllegalArgumentException } from "@korou/core"
import { badArgument } from "@korou/core/utilities"

/** The URL of the file that the user means by `module`. */
export function locateTaskModule(module: URL | string): string {
  const url = toFileUrl(module)
  if (url === undefined) {
    const expected = 'a file URL or an absolute path, such as new URL("./tasks.js", import.meta.url)'
    throw badArgument("WorkerPool", "module", expected, module instanceof URL ? module.href : module)
  }
  const found = isFile(url) ? url : typeScriptSourceOf(url)
  if (found === undefined)
    throw new IllegalArgumentException(`WorkerPool: module ${url.href} does not exist.`)
  return found.href
}

/** The TypeScript file that an import of `url` stands for, if there is one. */
export function typeScriptSourceOf(url: URL): URL | undefined {
  const { pathname } = url
  return [pathname.replace(/\.([cm]?)js$/, ".$1ts"), `${pathname}.ts`, `${pathname}/index.ts`]
    .map((candidate) => Object.assign(new URL(url), { pathname: candidate }))
    .find(isFile)
}

function toFileUrl(module: unknown): URL | undefined {
  if (module instanceof URL) return module.protocol === "file:" ? module : undefined
  if (typeof module !== "string") return undefined
  if (module.startsWith("file:")) return new URL(module)
  return isAbsolute(module) ? pathToFileURL(module) : undefined
}

function isFile(url: URL): boolean {
  try {
    return statSync(url).isFile()
  } catch {
    return false
  }
}
