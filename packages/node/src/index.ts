export { awaitDrain } from "./awaitDrain.ts"
export { errorHandler, middleware } from "./middleware.ts"
export { type AnyResponse, requestHandler } from "./requestHandler.ts"
export { routeHandler, serveRouter } from "./router.ts"
export { type MainOptions, type MainServices, runMain } from "./runMain.ts"
export { runServed } from "./runServed.ts"
export { serve, type ServeOptions, type ServerAddress } from "./serve.ts"
export {
  type EventStreamOptions,
  eventsResponse,
  sendEvents,
  type ServerSentEvent,
} from "./serverSentEvents.ts"
export { serveWith, type ServeWithOptions } from "./serveWith.ts"
export { transfer } from "./transfer.ts"
export { type AnyWebSocket, webSocketHandler } from "./webSocketHandler.ts"
export { WorkerDiedException } from "./WorkerDiedException.ts"
export { WorkerPool, type WorkerPoolOptions } from "./WorkerPool.ts"
