import "./fromEnvironment.ts"

export { type ChannelInfo, type CoroutineInfo, dumpCoroutines } from "./dumpCoroutines.ts"
export { disableDebug, enableDebug, isDebugEnabled } from "./enableDebug.ts"
export { formatDump } from "./formatDump.ts"
export { formatTrace } from "./formatTrace.ts"
export { recordTrace, type SlowStep, type TraceOptions, type TraceRecording } from "./recordTrace.ts"
export type { Trace, TracedCoroutine, TraceSpan } from "./Trace.ts"
