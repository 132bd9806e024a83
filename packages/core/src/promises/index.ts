export { awaitPromise, type AwaitPromiseOptions } from "./awaitPromise.ts"
export { withCallback, type WithCallbackOptions } from "./withCallback.ts"
export { withResource, type WithResourceOptions } from "./withResource.ts"
