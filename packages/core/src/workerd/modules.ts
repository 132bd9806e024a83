// Imported by a name that no bundler follows: `node:async_hooks` exists only under some compatibility
// flags, and a framework's own bundler may not know `cloudflare:workers`. Both arrive before the first request.
import type { Snapshot } from "../support/asyncScope.ts"
import { builtIn } from "../support/hostGlobals.ts"

interface AsyncHooks {
  readonly AsyncLocalStorage: { snapshot(): Snapshot }
}

interface Workers {
  waitUntil?(promise: Promise<void>): void
}

function load<Module>(name: string): Promise<Module | undefined> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name).catch(() => undefined)
}

const callDirectly: Snapshot = (action, argument) => action(argument)

let hooks = builtIn("node:async_hooks") as AsyncHooks | undefined
let startup = takeSnapshot()
let workers: Workers | undefined

void load<AsyncHooks>("node:async_hooks").then((loaded) => {
  hooks = loaded
  startup = takeSnapshot()
})
const workersLoaded = load<Workers>("cloudflare:workers").then((loaded) => (workers = loaded ?? {}))

/** The stores of the running code. workerd lets only the same request enter them. */
export function takeSnapshot(): Snapshot {
  return hooks?.AsyncLocalStorage.snapshot() ?? callDirectly
}

/** Runs `action` with the stores of the Worker's start, which are none. */
export function runWithoutStores<A, T>(action: (argument: A) => T, argument: A): T {
  try {
    startup(() => {}, undefined)
  } catch {
    // Korou was first imported by a request, which is not this one.
    startup = callDirectly
  }
  return startup(action, argument)
}

/** Keeps the running request going until `promise` settles, for as long as the host allows. */
export function waitUntil(promise: Promise<void>): void {
  if (workers === undefined) void workersLoaded.then(() => waitUntil(promise))
  else workers.waitUntil?.(promise)
}
