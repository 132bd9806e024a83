export { awaitPromise, type AwaitPromiseOptions } from "./awaitPromise.ts"
export { withCallback } from "./withCallback.ts"
export { withResource } from "./withResource.ts"
