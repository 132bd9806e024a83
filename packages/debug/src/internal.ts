// What the other packages build on.
export { suspendedStack } from "./internal/probe.ts"
