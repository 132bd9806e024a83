// What `korou/node` needs to know of `fetchHandler`.
export { fetchHandlers } from "./fetchHandler.ts"
