// `zip` pairs values off one to one. `combine` reacts to either side, with the latest of the other.
import { delay, flowOf } from "korou"
import { runTest } from "korou/test"

const home = flowOf(1, 2, 3).onEach(() => delay(200))
const away = flowOf(1, 2).onEach(() => delay(270))

await runTest(function* () {
  yield* home
    .zip(away, (ours, theirs) => `home goal ${ours} is answered by away goal ${theirs}`)
    .collect((line) => console.log(line))
  yield* home
    .onStart(({ emit }) => emit(0))
    .combine(
      away.onStart(({ emit }) => emit(0)),
      (ours, theirs) => `${ours}-${theirs}`,
    )
    .collect((score) => console.log(`scoreboard: ${score}`))
})
