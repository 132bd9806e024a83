import { randomUUID } from "node:crypto"
import { Queue, QueueEvents } from "bullmq"
import { Redis } from "ioredis"
import { awaitPromise, CompletableDeferred, launch } from "korou"
import { exploreCancellations } from "korou/test"
import { expect, onTestFinished, test } from "vitest"
import { importRecipe } from "./page.ts"
import { connection } from "./redis.ts"
import { endless, startServer, testServing } from "./serving.ts"

const { work } = await importRecipe("A BullMQ worker")

function newQueue() {
  const queue = new Queue(randomUUID(), { connection })
  onTestFinished(() => queue.close())
  return queue
}

testServing({
  serveOne(handle, drainTimeout, onReady) {
    const queue = newQueue()
    const events = new QueueEvents(queue.name, { connection, lastEventId: "0" })
    onTestFinished(() => events.close())
    onReady(async (text) => (await queue.add("order", text)).waitUntilFinished(events))
    return work(queue.name, { connection, drainTimeout }, (job) => handle(job.data))
  },
  failed: "Out of tea",
  cutShort: "The server is shutting down",
  clientCanLeave: false,
})

test("a job that the shutdown cut short is done by the next worker", async () => {
  const queue = newQueue()
  const { handle, started } = endless()
  await queue.add("order", "tea", { attempts: 2 })
  const { stop } = await startServer((onReady) => {
    void started.then(onReady)
    return work(queue.name, { connection, drainTimeout: 10 }, handle)
  })
  await stop()
  const { client: job } = await startServer((onJob) => work(queue.name, { connection }, onJob))
  expect([job.data, job.attemptsMade]).toEqual(["tea", 1])
})

test("no connection stays open and no job active, wherever the worker is cancelled", async () => {
  const queue = newQueue()
  const redis = new Redis(connection)
  onTestFinished(() => redis.quit())
  async function setUp() {
    await queue.obliterate({ force: true })
    await queue.add("order", "tea", { attempts: 2 })
    return { done: 0 }
  }
  async function check({ done }) {
    // Redis learns of a closed socket a moment later.
    await expect
      .poll(async () => (await redis.client("LIST")).trim().split("\n"), { timeout: 20_000 })
      .toHaveLength(2)
    expect(await queue.getJobCounts("active", "completed", "waiting")).toMatchObject({
      active: 0,
      completed: done,
      waiting: 1 - done,
    })
  }
  await exploreCancellations({ setUp, check, realTime: true }, function* (state) {
    const begun = CompletableDeferred()
    const worker = launch(() =>
      work(queue.name, { connection }, function* () {
        begun.complete()
        yield* awaitPromise(redis.ping())
        state.done++
      }),
    )
    yield* begun.await()
    yield* worker.cancelAndJoin()
  })
})
