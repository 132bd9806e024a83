export { type AnyResponse, requestHandler } from "./requestHandler.ts"
export { routeHandler, serveRouter } from "./router.ts"
export { type MainOptions, type MainServices, runMain } from "./runMain.ts"
export { serve, type ServeOptions, type ServerAddress } from "./serve.ts"
