// `#host-setup` wherever there may be an environment to read `KOROU_DEBUG` from.
import "@korou/debug/fromEnvironment"
