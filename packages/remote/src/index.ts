// What WorkerPool and korou/cluster share: calling a function by name where only copies can go.
export { canClone, checkWhole, notCloneable } from "./cloning.ts"
export { checkResultKind, FLOW_WINDOW, FlowCredit } from "./flows.ts"
export { RemoteCall } from "./RemoteCall.ts"
export type { ArgumentsOf, ElementOf, ResultOf, TaskName } from "./signatures.ts"
export { type PackedThrow, packThrow, type SharedClasses, unpackThrow, withSharedClasses } from "./thrown.ts"
