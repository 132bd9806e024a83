import "./fromEnvironment.ts"

export { type CoroutineInfo, dumpCoroutines } from "./dumpCoroutines.ts"
export { disableDebug, enableDebug, isDebugEnabled } from "./enableDebug.ts"
export { formatDump } from "./formatDump.ts"
