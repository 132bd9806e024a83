// `#host-setup` wherever the host may be a server, with an environment to read `KOROU_DEBUG` from.
import { setUpServer } from "@korou/core/kernel"
import "@korou/debug/fromEnvironment"

setUpServer()
