// `zipWithNext` gives each element with the one before it.
// Kotlin has no such operator, so its twin builds one.
import { flowOf } from "korou"
import { runTest } from "korou/test"

await runTest(function* () {
  const floors = flowOf(0, 3, 7, 2).onEach((floor) => console.log(`at floor ${floor}`))
  yield* floors.zipWithNext().collect(([from, to]) => console.log(`went from ${from} to ${to}`))
  console.log(
    `passed ${yield* floors.zipWithNext((from, to) => Math.abs(to - from)).reduce((a, b) => a + b)} floors`,
  )
  console.log(`one stop makes ${yield* floors.take(1).zipWithNext().count()} trips`)
})
