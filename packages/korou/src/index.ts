import "#host-setup"

export * from "@korou/core"
export * from "@korou/http"
export * from "@korou/channels"
export * from "@korou/flow"
