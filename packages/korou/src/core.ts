// The runtime of `korou` without channels and flows, for pages that must be small.
import "#host-setup"

export * from "@korou/core"
export * from "@korou/http"
