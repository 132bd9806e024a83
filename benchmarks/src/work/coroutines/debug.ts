import { enableDebug } from "korou/debug"

export { workloads } from "./korou.ts"

enableDebug()
