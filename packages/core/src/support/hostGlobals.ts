interface HostProcess {
  readonly versions?: { readonly node?: string }
  getBuiltinModule?(name: string): Record<string, unknown> | undefined
  on?(event: "beforeExit", listener: () => void): unknown
}

const host = globalThis as { process?: HostProcess; navigator?: { userAgent?: string } }

/** True on Node, Bun and Deno. The `process` of a page or an edge runtime names no version, and its functions may throw. */
export const isServerRuntime: boolean = host.process?.versions?.node !== undefined

/** Node's `process`, reached without an import so that Korou also loads in a browser. */
export const hostProcess: HostProcess | undefined = isServerRuntime ? host.process : undefined

/** True on Cloudflare Workers. Node builds its `navigator` on first use, so that is asked last. */
export const isWorkerd: boolean =
  "WebSocketPair" in host && host.navigator?.userAgent === "Cloudflare-Workers"

/** One of Node's own modules, if the host has them. */
export function builtIn(name: `node:${string}`): Record<string, unknown> | undefined {
  return hostProcess?.getBuiltinModule?.(name)
}

type TimeGlobal = "setTimeout" | "clearTimeout" | "setImmediate" | "performance"

/** The marks that test runners leave on what they put in a global's place. */
interface Replacement {
  /** Sinon's clock, which Jest and Vitest use too. It keeps each original under `_name`. */
  readonly clock?: Record<string, unknown>
  /** The record of a spy's calls. */
  readonly mock?: unknown
  /** The fakes of `node:test` are bound private methods. */
  readonly name?: string
}

/** The host's own global `name`, even if a test runner has faked it. Undefined if there is none to be had. */
export function genuine<Name extends TimeGlobal>(name: Name): (typeof globalThis)[Name] | undefined {
  const found = unfaked(name, globalThis[name]) ?? unfaked(name, builtIn("node:timers")?.[name])
  return found as (typeof globalThis)[Name] | undefined
}

function unfaked(name: TimeGlobal, value: unknown): unknown {
  const { clock, mock, name: ownName }: Replacement = value ?? {}
  if (clock !== undefined) return unfaked(name, clock[`_${name}`])
  return mock !== undefined || ownName?.startsWith("bound #") ? undefined : value
}
