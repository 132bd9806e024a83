import type { Socket } from "node:net"
import { type CoroutineScope, type Suspend, yieldNow } from "@korou/core"
import { awaitAnswer, REQUEST } from "@korou/http/internal"
import {
  defaultEnvironment,
  type Environment,
  isPlainCancellation,
  jobCancellation,
  LaunchedCoroutine,
  ScopedCoroutine,
  STANDALONE,
} from "@korou/core/kernel"
import type { AnyWebSocket } from "../../webSocketHandler.ts"
import { labelOf } from "./RequestCoroutine.ts"
import { servingOf } from "./Serving.ts"

const GOING_AWAY = 1001
const INTERNAL_ERROR = 1011

interface Upgrade {
  readonly socket: Socket
  readonly method?: string | undefined
  readonly url?: string | undefined
}

type Handle = (scope: CoroutineScope) => unknown

/** Runs `handle` for one socket. It starts on this stack, so that it can listen before the first message. */
export function startWebSocket(socket: AnyWebSocket, request: Upgrade, handle: Handle): void {
  const serving = servingOf(request.socket)
  const environment = serving?.environment ?? defaultEnvironment
  const coroutine = new WebSocketCoroutine(environment, socket, request, handle).attach(
    serving?.requests,
    true,
  )
  socket.on("error", (failure) => {
    if (!coroutine.cancelWith(failure)) coroutine.reportFailure(failure)
  })
  coroutine.launch(coroutine.isCancelled ? "DEFAULT" : "UNDISPATCHED")
  const farewell = serving?.stopping.whenCompleted(() => inTurn(environment, () => socket.close(GOING_AWAY)))
  socket.on("close", () => {
    farewell?.dispose()
    // Behind what the last messages and this event have just resumed, so that none of it is lost.
    inTurn(environment, () => coroutine.cancelWith(jobCancellation("The WebSocket closed")))
  })
}

/** Runs `action` after the coroutines that the current event resumes. */
function inTurn(environment: Environment, action: () => void): void {
  new LaunchedCoroutine(STANDALONE, environment, () => afterYield(action))
    .attach(undefined, true)
    .launch("DEFAULT")
}

function* afterYield(action: () => void): Suspend<void> {
  yield* yieldNow()
  action()
}

class WebSocketCoroutine extends ScopedCoroutine {
  private readonly socket: AnyWebSocket
  private readonly request: Upgrade

  constructor(environment: Environment, socket: AnyWebSocket, request: Upgrade, handle: Handle) {
    super(REQUEST, environment, (scope: CoroutineScope) => awaitAnswer(handle(scope)))
    this.socket = socket
    this.request = request
  }

  override get label(): string {
    return labelOf(this.request, this.id)
  }

  protected override onCompleted(): void {
    super.onCompleted()
    if (!this.isCancelled) return
    const hasFailed = !isPlainCancellation(this.outcome)
    if (hasFailed) this.reportFailure(this.outcome)
    this.runDetached(() => this.socket.close(hasFailed ? INTERNAL_ERROR : GOING_AWAY))
  }
}
