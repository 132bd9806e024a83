// `transform` emits any number of values for each one. Your own operator goes in `pipe`.
import { asFlow, type Flow, runBlocking } from "korou"

const withLandings = (steps: Flow<number>, every: number): Flow<string> =>
  steps.transform(function* (step, { emit }) {
    yield* emit(`step ${step}`)
    if (step % every === 0) yield* emit("a landing")
  })

await runBlocking(function* () {
  yield* asFlow([1, 2, 3, 4, 5])
    .pipe((steps) => withLandings(steps, 2))
    .onStart(({ emit }) => emit("the front door"))
    .collect((place) => console.log(place))
})
