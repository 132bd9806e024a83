import type { IncomingMessage } from "node:http"
import type { Socket } from "node:net"
import type { Block, CoroutineScope } from "@korou/core"
import { checkBlock } from "@korou/core/kernel"
import { badArgument } from "@korou/core/utilities"
import { startWebSocket } from "./internal/http/WebSocketCoroutine.ts"

/** What `webSocketHandler` needs of a socket. Those of the `ws` package have it. */
export interface AnyWebSocket {
  on(event: "close" | "error", listener: (error: unknown) => void): unknown
  close(code?: number): void
}

/**
 * Makes a listener for the `"connection"` event of a `ws` server, which runs `block` in a coroutine
 * for each socket. The socket's closing cancels it. A failure of the block or of the socket is
 * reported as a `launch` reports it, and closes the socket with 1011; a block that only returns
 * leaves it open. Under `serve`, the coroutine inherits that call's context, and the socket is closed
 * with 1001 as soon as the drain begins, once those who wait in `awaitDrain` have had their turn.
 *
 * ```ts
 * new WebSocketServer({ server }).on("connection", webSocketHandler((socket: WebSocket) =>
 *   prices.collect((price) => socket.send(String(price))),
 * ))
 * ```
 */
export function webSocketHandler<
  WebSocket extends AnyWebSocket,
  Request extends { readonly socket: Socket } = IncomingMessage,
>(
  block: (socket: WebSocket, request: Request, scope: CoroutineScope) => ReturnType<Block<CoroutineScope>>,
): (socket: WebSocket, request: Request) => void {
  checkBlock("webSocketHandler", block)
  return function (this: unknown, socket, request) {
    if (typeof socket?.on !== "function" || typeof socket.close !== "function")
      throw badArgument("webSocketHandler", "the listener's first argument", "a WebSocket of `ws`", socket)
    if (request?.socket === undefined) {
      throw badArgument(
        "webSocketHandler",
        "the listener's second argument",
        'the request, as in emit("connection", socket, request)',
        request,
      )
    }
    startWebSocket(socket, request, (scope) => Reflect.apply(block, this, [socket, request, scope]))
  }
}
