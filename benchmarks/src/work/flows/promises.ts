import type { Workloads } from "../../harness/model.ts"
import { readingWith, sumOf } from "./sources.ts"

export const workloads: Workloads = readingWith(sumOf)
