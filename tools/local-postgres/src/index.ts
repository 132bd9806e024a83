export { freePort } from "./freePort.ts"
export { type LocalPostgres, startPostgres } from "./startPostgres.ts"
export { Relay } from "./Relay.ts"
export { findPrograms, serverUser } from "./installation.ts"
