// A CommonJS program. What it requires and what it imports must be one runtime.
const { asFlow, async, delay, flowOf, runBlocking } = require("korou")
const { runTest } = require("korou/test")

async function main() {
  const imported = await import("korou")
  await runTest(function* (scope) {
    yield* imported.delay("1 hour")
    console.log(scope.currentTime)
  })
  const sum = await runBlocking(function* () {
    const first = async(function* () {
      yield* delay(1)
      return 1
    })
    return (yield* first.await()) + (yield* asFlow(flowOf(2).toStream()).single())
  })
  console.log(sum)
}

void main()
