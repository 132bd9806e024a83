// `shareWithCompletion` also shares how the flow ended, even with those who come later.
// Kotlin has no such operator, so its twin builds one.
import { check, coroutineScope, delay, flowOf, SharingStarted } from "korou"
import { runTest } from "korou/test"

await runTest(function* (test) {
  for (const words of [flowOf("tea", "is", "ready"), flowOf("tea", "?")]) {
    const answer = words
      .onStart(() => console.log(`${test.currentTime} ms: asking`))
      .onEach(() => delay(100))
      .onEach((word) => check(word !== "?", () => "the model gave up"))
      .shareWithCompletion(test.backgroundScope, SharingStarted.Lazily, Infinity)
    yield* coroutineScope((scope) => {
      for (const arrival of [10, 150, 500]) {
        answer
          .onStart(() => delay(arrival))
          .onEach((word) => console.log(`${test.currentTime} ms: client ${arrival} reads ${word}`))
          .onCompletion((cause) =>
            console.log(
              `${test.currentTime} ms: client ${arrival} ends: ${cause instanceof Error ? cause.message : "complete"}`,
            ),
          )
          .catch(() => {})
          .launchIn(scope)
      }
    })
  }
})
