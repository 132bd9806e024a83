export { freePort } from "./freePort.ts"
export { type LocalPostgres, startPostgres } from "./startPostgres.ts"
