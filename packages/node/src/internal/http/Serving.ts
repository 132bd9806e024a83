import { AsyncLocalStorage } from "node:async_hooks"
import type { Server } from "node:http"
import type { Socket } from "node:net"
import { fetchHosts } from "@korou/http/internal"
import { Environment, HiddenElement, ManualJob, SUPERVISOR_JOB } from "@korou/core/kernel"

/** What one call of `serve` shares with the handlers of its requests. It is in the context of each. */
export class Serving extends HiddenElement {
  readonly environment: Environment
  /** The parent of every request. It has none itself, so that requests outlive the cancellation of `serve`. */
  readonly requests: ManualJob = new ManualJob(undefined, SUPERVISOR_JOB)
  /** Completes when shutdown begins. */
  readonly stopping: ManualJob = new ManualJob(undefined)
  private readonly expectsFetchHandlers: boolean

  /** `isForeign` says that the app is another library's, which may make a `fetchHandler` only as a request arrives. */
  constructor({ elements }: Environment, isForeign: boolean) {
    super(Serving)
    this.expectsFetchHandlers = isForeign && isAsyncContextCheap
    this.environment = new Environment([...elements.filter((each) => !(each instanceof Serving)), this])
  }

  /** Lets a `fetchHandler`, which sees no socket, find this from what the current request goes on to do. */
  enter(): void {
    if (fetchHosts.handlers === undefined && !this.expectsFetchHandlers) return
    fetchHosts.current = currentServing
    ;(entered ??= new AsyncLocalStorage()).enterWith(this)
  }
}

/** Before Node 24, any use of an `AsyncLocalStorage` slows every promise of the process. */
const isAsyncContextCheap = Number.parseInt(process.versions.node) >= 24
let entered: AsyncLocalStorage<Serving> | undefined

/** A timer that a request has set may outlive the server. */
function currentServing(): Serving | undefined {
  const serving = entered?.getStore()
  return serving?.requests.isCompleted === false ? serving : undefined
}

/** The servers that `serve` is running. */
export const servings: WeakMap<Server, Serving> = new WeakMap()

/** The `serve` call that accepted `socket`, if there is one. */
export function servingOf(socket: Socket | undefined): Serving | undefined {
  return socket && servings.get((socket as Socket & { server: Server }).server)
}

/** The `serve` call that a coroutine with this environment runs under, if there is one. */
export function servingIn(environment: Environment): Serving | undefined {
  return environment.elements.find((element) => element instanceof Serving)
}
