export * from "@korou/core"
