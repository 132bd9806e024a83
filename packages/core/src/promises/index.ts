export { awaitPromise } from "./awaitPromise.ts"
