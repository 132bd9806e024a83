import type { Site } from "@korou/core/hooks"
import { asStack, callsIn, withoutRuntime } from "../stacks.ts"

/** The calls into which an error was thrown on its way to one frame, latest first. */
export interface Path {
  readonly site: Site
  readonly before: Path | undefined
  readonly length: number
}

/** The latest coroutine that an error has ended. */
export interface Origin {
  readonly path: Path | undefined
  /** Its id if it is a root, which hands its failure to a promise or an Effect. Otherwise zero. */
  readonly rootId: number
}

const COMPARED_CALLERS = 4

const trails = new WeakMap<object, Trail>()

/** Where an error has been. It stands behind the error's `stack`, so that nothing is formatted until that is read. */
export class Trail {
  /** How it came to each frame. An error that many await has a path for each. */
  readonly paths: WeakMap<object, Path | undefined> = new WeakMap()
  origin: Origin | undefined = undefined
  /** The path that the stack shows: that of the frame which had the error last. */
  shown: Path | undefined = undefined
  /** The stack's last lines. */
  ending = ""
  private readOwn: () => unknown = () => undefined
  private formatted: { readonly path: Path | undefined; readonly stack: unknown } | undefined = undefined
  private readonly get = (): unknown => this.stack()

  /** The trail of `error`, unless it is frozen or has no stack of its own. */
  static of(error: object): Trail | undefined {
    const own = Object.getOwnPropertyDescriptor(error, "stack")
    if (own?.configurable !== true) return undefined
    const known = trails.get(error)
    if (known !== undefined && own.get === known.get) return known
    const trail = new Trail()
    trail.readOwn = () => (own.get === undefined ? own.value : own.get.call(error))
    Object.defineProperty(error, "stack", { get: trail.get, set: trail.replace.bind(trail) })
    trails.set(error, trail)
    return trail
  }

  /** What the program assigns is what it reads back, until the error moves on. */
  private replace(stack: unknown): void {
    this.readOwn = () => stack
    this.formatted = { path: this.shown, stack }
    this.ending = ""
  }

  private stack(): unknown {
    const { shown: path, ending } = this
    if (this.formatted === undefined || this.formatted.path !== path)
      this.formatted = { path, stack: this.format() }
    const { stack } = this.formatted
    return typeof stack === "string" ? stack + ending : stack
  }

  private format(): unknown {
    const own = this.readOwn()
    if (typeof own !== "string") return own
    const sites: Site[] = []
    for (let path = this.shown; path !== undefined; path = path.before) sites.unshift(path.site)
    let stack = withoutRuntime(own)
    for (const site of sites) {
      const calls = callsIn(site)
      if (!isShownIn(stack, calls)) stack += asStack(calls)
    }
    return stack
  }
}

/** The calls that waited for an error may also have made it, and then differ at most in the innermost one's position. */
function isShownIn(stack: string, [innermost, ...outer]: readonly string[]): boolean {
  if (innermost === undefined) return true
  // Each of the two may have been cut short, and at a different depth.
  const callers = asStack(outer.slice(0, COMPARED_CALLERS))
  const position = outer.length === 0 ? /:\d+\)?$/ : /:\d+:\d+\)?$/
  const call = `at ${innermost.replace(position, "")}`
  const before = outer.length === 0 ? stack.split("\n") : stack.split(callers).slice(0, -1)
  return before.some((part) => part.replace(position, "").endsWith(call))
}
