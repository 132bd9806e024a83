import "@korou/debug/fromEnvironment"

export * from "@korou/core"
export * from "@korou/channels"
export * from "@korou/flow"
