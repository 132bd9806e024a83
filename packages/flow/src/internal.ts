// What the other packages build on. The exports map keeps it from users.
export { flowBaseOf, isFlow } from "./cold/FlowBase.ts"
export { ChannelFlow } from "./concurrent/ChannelFlow.ts"
export { collectingFor } from "./concurrent/flowScope.ts"
export { isState } from "./hot/HotFlow.ts"
export { stopsFlow } from "./support/cancellations.ts"
export { sameValue } from "./support/equality.ts"
