// workerd ties each timer and each piece of I/O to the request or Durable Object that made it, and drops
// them when that ends. So there each has an event loop of its own.
import { Coroutine } from "../coroutine/Coroutine.ts"
import { isWorkerd } from "../support/hostGlobals.ts"
import { perRequest, running } from "../support/state.ts"
import { currentLoop, RequestLoop } from "./RequestLoop.ts"
import { RequestScope } from "./RequestScope.ts"
import { recoverFromTermination } from "./termination.ts"

function homeOf(frame: unknown): RequestLoop | undefined {
  return frame instanceof Coroutine ? (frame.asyncScope as RequestScope).home : undefined
}

if (isWorkerd) {
  perRequest.host = {
    loopFor(task) {
      recoverFromTermination(currentLoop)
      const home = homeOf(task instanceof Coroutine ? task : running.frame)
      return home !== undefined && (home.isHeld || home.isHere) ? home : currentLoop()
    },
    captureScope() {
      recoverFromTermination(currentLoop)
      // What a guest launches is a guest too: it works for all requests, and must outlive this one.
      const loop = running.frame === undefined ? currentLoop() : homeOf(running.frame)
      return new RequestScope(loop instanceof RequestLoop ? loop : undefined)
    },
  }
}
