import type { IncomingMessage, Server, ServerResponse } from "node:http"
import type { ListenOptions, Socket } from "node:net"
import { IllegalStateException, type Suspend } from "@korou/core"
import { PENDING, type Serving, Wait, type WaitDescription } from "@korou/core/kernel"
import { startHostTimer, stopHostTimer } from "@korou/core/utilities"
import { Connections } from "./Connections.ts"
import { enterServing, servings } from "../servings.ts"

/** Node does not say when a connection falls idle, so a draining server looks this often. */
const SWEEP_MILLIS = 20

/** One server's life under `serve`: listening, serving and draining. */
export class ServerRun {
  private readonly server: Server
  private readonly serving: Serving
  private readonly connections: Connections
  private failure: Error | undefined = undefined
  private closed = false
  private wait: ServerWait | undefined = undefined
  private readonly listeners = Object.entries({
    connection: (socket: Socket) => {
      this.connections.add(socket)
      enterServing(this.serving)
    },
    secureConnection: (socket: Socket) => this.connections.add(socket),
    request: (request: IncomingMessage, response: ServerResponse) => {
      this.connections.addRequest(request, response)
      enterServing(this.serving)
    },
    listening: () => this.wait?.check(),
    error: (failure: Error) => {
      this.failure ??= failure
      this.wait?.check()
    },
    close: () => this.markClosed(),
  })

  constructor(server: Server, serving: Serving) {
    if (servings.has(server)) throw new IllegalStateException("serve: this server is already being served.")
    this.server = server
    this.serving = serving
    this.connections = new Connections(server)
    servings.set(server, serving)
    for (const [event, listener] of this.listeners) server.prependListener(event, listener)
  }

  /** Returns once the server listens, and throws if it cannot. */
  *listen(options: ListenOptions): Suspend<void> {
    if (!this.server.listening) this.server.listen(options)
    yield* this.until("for the server to listen", () => this.server.listening || this.hasEnded)
    if (this.failure !== undefined) throw this.failure
  }

  /** Returns if other code closes the server, and throws if it fails. */
  *awaitEnd(): Suspend<void> {
    yield* this.until("for requests", () => this.hasEnded)
    if (this.failure !== undefined) throw this.failure
  }

  /** Stops listening, gives the requests in flight `millis` to finish, and cancels the rest. */
  *drain(millis: number): Suspend<void> {
    const { server, serving } = this
    this.connections.endAfterLastResponse()
    this.stopListening()
    serving.stopping.complete()
    const sweep = (): void => this.connections.closeIdle()
    // Not at once: a response that has just ended has not yet made way for the one behind it.
    const firstSweep = setImmediate(sweep)
    const sweeper = setInterval(sweep, SWEEP_MILLIS)
    const deadline = startHostTimer(() => this.cutShort(), millis)
    try {
      yield* this.until("for connections to drain", () => this.closed)
      yield* serving.finishCalls()
      yield* serving.awaitLeftBehind()
    } finally {
      clearImmediate(firstSweep)
      clearInterval(sweeper)
      stopHostTimer(deadline)
      servings.delete(server)
      for (const [event, listener] of this.listeners) server.off(event, listener)
    }
  }

  private get hasEnded(): boolean {
    return this.closed || this.failure !== undefined
  }

  private markClosed(): void {
    this.closed = true
    this.wait?.check()
  }

  private until(text: string, isDone: () => boolean): Suspend<void> {
    return (this.wait = new ServerWait({ text, blockers: [this.serving.calls], external: true }, isDone))
  }

  private stopListening(): void {
    if (this.closed) return
    // `close` would also close idle connections, with the fault that `Connections.closeIdle` avoids.
    this.server.closeIdleConnections = () => {}
    this.server.close()
    Reflect.deleteProperty(this.server, "closeIdleConnections")
  }

  private cutShort(): void {
    this.serving.cancelCalls()
    this.serving.calls.whenCompleted(() =>
      // A turn later, so that the cancelled requests have written their 503.
      setImmediate(() => {
        this.connections.closeAll()
        // The server's own "close" would never come if it had a connection that nobody could find.
        setImmediate(() => this.markClosed())
      }),
    )
  }
}

/** Waits for a condition of the server, and shows the server's requests in dumps. */
class ServerWait extends Wait<void> {
  private readonly description: WaitDescription
  private readonly isDone: () => boolean

  constructor(description: WaitDescription, isDone: () => boolean) {
    super()
    this.description = description
    this.isDone = isDone
  }

  get name(): string {
    return "serve"
  }

  describe(): WaitDescription {
    return this.description
  }

  check(): void {
    if (this.isWaiting && this.isDone()) this.resume()
  }

  protected begin(): void | typeof PENDING {
    return this.isDone() ? undefined : PENDING
  }

  protected withdraw(): void {}
}
