// What the other packages build on. The exports map keeps it from users.
export { ChannelFlow } from "./concurrent/ChannelFlow.ts"
export { collectingFor } from "./concurrent/flowScope.ts"
export { stopsFlow } from "./support/cancellations.ts"
export { sameValue } from "./support/equality.ts"
export { FlowBase, flowBaseOf, isFlow, makeFlow } from "./cold/FlowBase.ts"
export { isState } from "./hot/HotFlow.ts"
export type { Pending, Sink } from "./sink/Sink.ts"
