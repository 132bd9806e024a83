// `#host-setup` in a bundle for Cloudflare Workers.
import "@korou/core/workerd"
import "@korou/debug/fromEnvironment"
