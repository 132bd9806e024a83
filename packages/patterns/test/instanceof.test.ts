import * as korou from "korou"
import * as patterns from "korou/patterns"
import * as testKit from "korou/test"
import { expect, test } from "vitest"

const all = { ...korou, ...patterns, ...testKit }
const { async, actor, Channel, CompletableDeferred, launch, produce, runBlocking } = korou

const TYPES = `Job CompletableJob SupervisorJob Deferred CompletableDeferred CoroutineScope CoroutineName
  CoroutineExceptionHandler Channel SendChannel ReceiveChannel Mutex Semaphore ReadWriteMutex ReentrantMutex
  TestScope TestCoroutineScheduler TestDispatcher Result LifecycleRegistry`.split(/\s+/)

const typesOf = (value) => TYPES.filter((name) => value instanceof all[name]).join(" ")

test.each([
  ["Job", () => launch(() => {})],
  ["Job", () => korou.NonCancellable],
  ["Job", () => korou.currentCoroutineContext().job],
  ["Job CompletableJob", () => korou.Job()],
  ["Job CompletableJob SupervisorJob", () => korou.SupervisorJob()],
  ["Job Deferred", () => async(() => 1)],
  ["Job Deferred", () => async(korou.Job(), "LAZY", () => 1)],
  ["Job Deferred", () => CompletableDeferred().asDeferred()],
  ["Job Deferred CompletableDeferred", () => CompletableDeferred()],
  ["CoroutineScope", () => korou.GlobalScope],
  ["CoroutineScope TestScope", () => testKit.TestScope()],
  ["CoroutineName", () => korou.CoroutineName("till")],
  ["CoroutineExceptionHandler", () => korou.CoroutineExceptionHandler(() => {})],
  ["Channel SendChannel ReceiveChannel", () => Channel()],
  ["Channel SendChannel ReceiveChannel", () => produce(() => {})],
  ["Mutex", () => korou.Mutex()],
  ["Semaphore", () => korou.Semaphore(1)],
  ["ReadWriteMutex", () => korou.ReadWriteMutex()],
  ["ReentrantMutex", () => korou.ReentrantMutex()],
  ["TestCoroutineScheduler", () => testKit.TestCoroutineScheduler()],
  ["TestDispatcher", () => testKit.UnconfinedTestDispatcher()],
  ["Result", () => patterns.Result.failure(null)],
  ["LifecycleRegistry", () => patterns.LifecycleRegistry()],
  ["", () => Channel().tryReceive()],
  ["", () => null],
  ["", () => "text"],
])("instanceof finds %j in %s", (expected, make) =>
  runBlocking(() => void expect(typesOf(make())).toBe(expected)),
)

test("the scope of a producer or an actor is one end of a channel", async () => {
  const seen = []
  await runBlocking(() => {
    for (const builder of [produce, actor]) builder((scope) => seen.push(typesOf(scope)))
  })
  expect(seen).toEqual(["CoroutineScope SendChannel", "CoroutineScope ReceiveChannel"])
})
