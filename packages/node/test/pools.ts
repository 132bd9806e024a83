import { CoroutineScope, runBlocking, SupervisorJob } from "korou"
import { WorkerPool } from "korou/node"
import { expect, onTestFinished, vi } from "vitest"
import { RELEASED, STARTED } from "./fixtures/tasks.ts"
import { patiently } from "./servers.ts"

export const tasks = new URL("./fixtures/tasks.js", import.meta.url)

export function ownPool(options, module = tasks) {
  const pool = WorkerPool(module, options)
  onTestFinished(() => pool.close())
  return pool
}

export const newCells = () => new Int32Array(new SharedArrayBuffer(12))
export const release = (cells) => Atomics.store(cells, RELEASED, 1)
export const started = (cells, count = 1) => vi.waitFor(() => expect(cells[STARTED]).toBe(count), patiently)
export const run = (pool, ...args) => runBlocking(() => pool.run(...args))
export const start = (pool, ...args) => CoroutineScope(SupervisorJob()).async(() => pool.run(...args))
