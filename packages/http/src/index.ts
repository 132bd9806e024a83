export type { RequestSource } from "./FetchCoroutine.ts"
export { type FetchAnswer, fetchHandler } from "./fetchHandler.ts"
