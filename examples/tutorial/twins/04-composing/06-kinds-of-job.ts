// `instanceof` is Kotlin's `is`: it tells a job from a deferred, a channel, a lock or a flow.
// `completedDeferred` takes any value, even null.
import {
  asFlow,
  async,
  Channel,
  CompletableDeferred,
  CompletableJob,
  completedDeferred,
  Deferred,
  Job,
  launch,
  MutableStateFlow,
  Mutex,
  ReceiveChannel,
  runBlocking,
  Semaphore,
  SendChannel,
} from "korou"

await runBlocking(function* () {
  const things = asFlow([
    launch(() => {}),
    async(() => "ripe"),
    Job(),
    completedDeferred(null),
    Channel<number>(),
    Mutex(),
    Semaphore(1),
    MutableStateFlow(0),
    "text",
  ])
  console.log(`jobs: ${yield* things.filterIsInstance(Job).count()}`)
  yield* things.filterIsInstance(Deferred).collect(function* (it) {
    console.log(`result: ${yield* it.await()}`)
  })
  console.log(
    `completed by hand: ${yield* things.count((it) => it instanceof CompletableJob || it instanceof CompletableDeferred)}`,
  )
  console.log(
    `channels: ${yield* things.count((it) => it instanceof Channel && it instanceof SendChannel && it instanceof ReceiveChannel)}`,
  )
  console.log(`locks: ${yield* things.count((it) => it instanceof Mutex || it instanceof Semaphore)}`)
  console.log(`states: ${yield* things.count((it) => it instanceof MutableStateFlow)}`)
})
