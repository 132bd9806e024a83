import { recordTrace } from "korou/debug"

export { workloads } from "./korou.ts"

recordTrace()
