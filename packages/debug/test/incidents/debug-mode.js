import { CoroutineName, delay, launch, MutableSharedFlow, runBlocking } from "korou"

const readings = MutableSharedFlow()

function store(reading) {
  if (reading < 0) throw new RangeError(`Impossible reading: ${reading}`)
}

function* poll() {
  yield* delay(10)
  yield* readings.emit(-1)
}

await runBlocking(CoroutineName("main"), function* () {
  launch(CoroutineName("sensor"), poll)
  yield* readings.buffer().collect(store)
}).catch((error) => console.log(error.stack))
