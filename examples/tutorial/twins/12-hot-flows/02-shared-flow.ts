// A `SharedFlow` gives each value to everyone who is collecting. With nobody there, the value is gone.
// It never completes, so collectors leave by themselves or are cancelled.
import { launch, MutableSharedFlow, runBlocking } from "korou"

await runBlocking(function* (scope) {
  const caller = MutableSharedFlow<number>()
  yield* caller.emit(88)
  launch(() => caller.take(2).collect((ball) => console.log(`the front table marks ${ball}`)))
  const back = caller.onEach((ball) => console.log(`the back table marks ${ball}`)).launchIn(scope)
  yield* caller.subscriptionCount.first((tables) => tables === 2)
  for (const ball of [7, 21, 59]) yield* caller.emit(ball)
  yield* back.cancelAndJoin()
  console.log(`tables still playing: ${caller.subscriptionCount.value}`)
})
