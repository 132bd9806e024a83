import { createRequire } from "node:module"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import * as Exit from "effect/Exit"
import { runBlocking } from "@korou/core"
import { exitOf, type JobNode } from "@korou/core/kernel"
import { explainMissingPeer } from "../optionalPeer.ts"

/** The module whose `layer` makes each service. Keys are spelled out, since importing them is the cost to avoid. */
const PROVIDERS: Readonly<Record<string, string>> = {
  "effect/FileSystem": "@effect/platform-node/NodeFileSystem",
  "effect/Path": "@effect/platform-node/NodePath",
  "~effect/Stdio": "@effect/platform-node/NodeStdio",
  "effect/Terminal": "@effect/platform-node/NodeTerminal",
  "effect/process/ChildProcessSpawner": "@effect/platform-node/NodeChildProcessSpawner",
  "effect/HttpClient": "effect/http/FetchHttpClient",
}

/**
 * The services of `runMain`. Loading them all takes longer than the rest of start-up, and Effect
 * looks a service up synchronously, so each is a stand-in that requires its module on first use.
 */
export class PlatformServices {
  readonly services: Context.Context<never>
  private readonly scope = Scope.makeUnsafe()

  constructor() {
    let services: Context.Context<never> = Context.make(Scope.Scope, this.scope)
    for (const [name, module] of Object.entries(PROVIDERS)) {
      const key = Context.Service<object>(name)
      services = Context.add(
        services,
        key,
        lazyObject(() => Context.getUnsafe(this.build(name, module), key)),
      )
    }
    this.services = services
  }

  /** Runs the finalizers of the services, and of what the program acquired in its `Scope`. */
  async close(root: JobNode): Promise<void> {
    const finalizers = Scope.closeUnsafe(this.scope, root.isCompleted ? exitOf(root) : Exit.interrupt())
    if (finalizers !== undefined) await runBlocking(() => finalizers)
  }

  private build(name: string, module: string): Context.Context<never> {
    let layer: Layer.Layer<never>
    try {
      // A CommonJS bundle has no `import.meta`.
      const require = createRequire(import.meta.url ?? process.argv[1])
      layer = (require(module) as { layer: Layer.Layer<never> }).layer
    } catch (failure) {
      throw explainMissingPeer(`The service ${name}`, failure)
    }
    return Effect.runSyncWith(this.services)(Layer.buildWithScope(layer, this.scope))
  }
}

/** An object that becomes a copy of `create()` as soon as anything looks at it. */
function lazyObject(create: () => object): object {
  const target = {}
  const handler: ProxyHandler<object> = {}
  const traps = ["get", "has", "ownKeys", "getOwnPropertyDescriptor", "getPrototypeOf"] as const
  for (const trap of traps) {
    handler[trap] = (...parameters: unknown[]) => {
      const source = create()
      Object.setPrototypeOf(target, Object.getPrototypeOf(source))
      Object.defineProperties(target, Object.getOwnPropertyDescriptors(source))
      for (const each of traps) delete handler[each]
      return Reflect.apply(Reflect[trap], undefined, parameters)
    }
  }
  return new Proxy(target, handler)
}
