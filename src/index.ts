import "../packages/debug/src/fromEnvironment.ts"

export * from "../packages/core/src/index.ts"
export * from "../packages/channels/src/index.ts"
export * from "../packages/flow/src/index.ts"
