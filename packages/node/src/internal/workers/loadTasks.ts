import * as modules from "node:module"
import { pathToFileURL } from "node:url"
import { typeScriptSourceOf } from "./taskModule.ts"

/** A task module's exports. */
export type Tasks = Readonly<Record<string, unknown>>

const SOURCE_CONDITION = "korou-source"

/** Imports the task module in this thread. */
export async function loadTasks(url: string): Promise<Tasks> {
  // Node before 22.15 has no such hooks, and resolves as it always does.
  modules.registerHooks?.({ resolve })
  if (!process.features.typescript) await registerTsx(url)
  const exports = (await import(url)) as Tasks
  // Node finds only some of a CommonJS module's exports by name.
  return typeof exports.default === "object" ? { ...exports.default, ...exports } : exports
}

/** On older versions of Node, tsx hooks only the main thread. */
async function registerTsx(taskModule: string): Promise<void> {
  const loader = process.execArgv.find((argument) =>
    /(^|=)tsx(\/esm)?$|\/tsx\/dist\/loader\.mjs$/.test(argument),
  )
  if (loader === undefined) return
  const require = modules.createRequire(loader.startsWith("file:") ? loader : taskModule)
  // The CommonJS build of its API cannot find its own hooks.
  const api = pathToFileURL(require.resolve("tsx/esm/api").replace(/\.cjs$/, ".mjs"))
  ;((await import(api.href)) as { register(): unknown }).register()
}

const resolve: modules.ResolveHookSync = (specifier, context, next) => {
  // The tasks must get the copy of Korou that runs them, whichever one is nearest to their file.
  if (/^korou(\/|$)/.test(specifier)) {
    const conditions = [...context.conditions].filter((condition) => condition !== SOURCE_CONDITION)
    if (import.meta.url.endsWith(".ts")) conditions.push(SOURCE_CONDITION)
    return next(specifier, { ...context, conditions, parentURL: import.meta.url })
  }
  try {
    return next(specifier, context)
  } catch (failure) {
    // TypeScript imports `./math.ts` as `./math.js`, and a test runner's loader does not reach threads.
    const isRelative = specifier.startsWith(".") && context.parentURL?.startsWith("file:") === true
    const source = isRelative ? typeScriptSourceOf(new URL(specifier, context.parentURL)) : undefined
    if (source === undefined) throw failure
    return next(source.href, context)
  }
}
