// What the other packages build on. The exports map keeps it from users.
export { sameValue } from "./internal/equality.ts"
export { FlowBase, flowBaseOf, isFlow, makeFlow } from "./internal/FlowBase.ts"
export { isState } from "./internal/HotFlow.ts"
export type { Pending, Sink } from "./internal/Sink.ts"
