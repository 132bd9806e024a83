// The entry point of a pool's thread.
import { workerData } from "node:worker_threads"
import { packThrow } from "@korou/remote"
import { loadTasks } from "./loadTasks.ts"
import type { Report, ThreadData } from "./protocol.ts"
import { TaskHost } from "./TaskHost.ts"

const data = workerData as ThreadData
const report = (message: Report): void => data.port.postMessage(message)

// Node forwards a thread's output one write at a time as the thread falls idle, so it would come
// after the task's result, or never if the process exits first.
for (const stream of ["stdout", "stderr"] as const) {
  process[stream]._writev = (chunks, done) => {
    for (const { chunk, encoding } of chunks)
      report({ type: "output", stream, bytes: new Uint8Array(Buffer.from(chunk, encoding)) })
    done()
  }
}

loadTasks(data.module).then(
  (tasks) => new TaskHost(data, tasks).start(),
  (failure: unknown) => report({ type: "unloadable", thrown: packThrow(failure) }),
)
