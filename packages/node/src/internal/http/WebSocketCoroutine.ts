import type { Socket } from "node:net"
import { type Suspend, yieldNow } from "@korou/core"
import {
  defaultEnvironment,
  type Environment,
  type Handle,
  jobCancellation,
  LaunchedCoroutine,
  ServedCoroutine,
  STANDALONE,
} from "@korou/core/kernel"
import type { AnyWebSocket } from "../../webSocketHandler.ts"
import { labelOf } from "./RequestCoroutine.ts"
import { servingOf } from "../servings.ts"

const GOING_AWAY = 1001
const INTERNAL_ERROR = 1011

interface Upgrade {
  readonly socket: Socket
  readonly method?: string | undefined
  readonly url?: string | undefined
}

/** Runs `handle` for one socket. It starts on this stack, so that it can listen before the first message. */
export function startWebSocket(socket: AnyWebSocket, request: Upgrade, handle: Handle): void {
  const serving = servingOf(request.socket)
  const environment = serving?.environment ?? defaultEnvironment
  const coroutine = new WebSocketCoroutine(environment, socket, request, handle)
  socket.on("error", (failure) => {
    if (!coroutine.cancelWith(failure)) coroutine.reportFailure(failure)
  })
  coroutine.startUnder(serving)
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

class WebSocketCoroutine extends ServedCoroutine {
  private readonly socket: AnyWebSocket
  private readonly request: Upgrade

  constructor(environment: Environment, socket: AnyWebSocket, request: Upgrade, handle: Handle) {
    super(environment, handle)
    this.socket = socket
    this.request = request
  }

  override get label(): string {
    return labelOf(this.request, this.id)
  }

  protected onStopped(): void {
    this.socket.close(GOING_AWAY)
  }

  protected onFailure(failure: unknown): void {
    this.reportFailure(failure)
    this.socket.close(INTERNAL_ERROR)
  }
}
