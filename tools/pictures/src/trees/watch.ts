// Loaded ahead of a page's program. It looks at the job tree whenever the program prints, and as it exits.
import { writeSync } from "node:fs"
import { format } from "node:util"
import { CancellationException, currentCoroutineContext, Job } from "korou"
import { dumpCoroutines } from "korou/debug"
import type { JobPicture, Moment } from "./draw.ts"

/** What makes each kind of job, by the class name that its `toString` has from Kotlin. */
const MAKERS: Record<string, string> = {
  BlockingCoroutine: "runBlocking",
  StandaloneCoroutine: "launch",
  DeferredCoroutine: "async",
  ScopeCoroutine: "coroutineScope",
  SupervisorCoroutine: "supervisorScope",
  TimeoutCoroutine: "withTimeout",
  UndispatchedCoroutine: "withContext",
  DispatchedCoroutine: "withContext",
  ProducerCoroutine: "produce",
  ActorCoroutine: "actor",
  RequestCoroutine: "request",
  JobImpl: "Job",
  SupervisorJobImpl: "SupervisorJob",
  TestScopeImpl: "runTest",
}

const seen = new Map<Job, { readonly index: number; readonly name: string | null; hasFailed: boolean }>()
const jobs: JobPicture[] = []
const moments: Moment[] = []

function discover(job: Job): void {
  const [info] = seen.has(job) ? [] : dumpCoroutines(job)
  if (info !== undefined) {
    const parent = job.parent === null ? undefined : seen.get(job.parent)
    const record = { index: jobs.length, name: info.name, hasFailed: false }
    const kind = /(?:Lazy)?(\w+)[{[]/.exec(String(job))?.[1] ?? info.kind
    const ownName = info.name === parent?.name ? null : info.name
    jobs.push({ label: ownName ?? MAKERS[kind] ?? info.kind, parent: parent?.index ?? null })
    seen.set(job, record)
    job.invokeOnCompletion((cause) => {
      record.hasFailed = cause !== null && !(cause instanceof CancellationException)
    })
  }
  job.children.forEach(discover)
}

function runningRoot(): Job | undefined {
  let job: Job | null | undefined
  try {
    job = currentCoroutineContext().get(Job)
  } catch {
    // The program is printing from outside any coroutine.
  }
  while (job?.parent) job = job.parent
  // A block under `NonCancellable` has left the tree, and its caller stands for it.
  return job && dumpCoroutines(job)[0]?.kind !== "scope" ? job : undefined
}

function look(printed: string | null): void {
  const root = runningRoot()
  if (root !== undefined) discover(root)
  for (const job of seen.keys()) discover(job)
  const states = [...seen].map(([job, { hasFailed }]) => {
    if (job.isCompleted) return hasFailed ? "failed" : job.isCancelled ? "cancelled" : "completed"
    return job.isCancelled ? "cancelling" : job.isActive ? "active" : "new"
  })
  moments.push({ printed: printed === null ? [] : printed.split("\n"), states })
}

console.log = (...values) => look(format(...values))
process.on("exit", () => {
  look(null)
  writeSync(1, JSON.stringify({ jobs, moments }))
})
