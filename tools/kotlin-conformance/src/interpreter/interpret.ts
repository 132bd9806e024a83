import { CoroutineScope, setDefaultExceptionHandler, supervisorScope, type Suspend } from "korou"
import { resetMain, setMain } from "korou/test"
import type { Program, Trace } from "../program.ts"
import { channelActions, channelStatements } from "./channels.ts"
import { Env } from "./Env.ts"
import { flowStatements, hotFlowActions } from "./flows.ts"
import { enter, jobActions, jobStatements, stateOf } from "./jobs.ts"
import { type Counts, show, World } from "./World.ts"

/** The virtual time that a program gets, and that it gets again to clean up. */
const HORIZON_MILLIS = 100

const actions = { ...jobActions, ...channelActions, ...hotFlowActions }
const statements = { ...jobStatements, ...channelStatements, ...flowStatements }

/**
 * Runs `program` on Korou, adding to `counts` what ran. It need not end by itself: at the horizon
 * every job is cancelled, and what outlives a second horizon is left where it is stuck.
 */
export function interpret(program: Program, counts?: Counts): Trace {
  const world = new World(counts)
  const env = new Env(world, actions, statements)
  const body = (scope: CoroutineScope): Suspend<void> => {
    enter(program, world, scope)
    return env.run(program.body)
  }
  // Korou prints the few failures that Kotlin loses. Stderr is no part of a trace.
  const { error } = console
  console.error = () => {}
  setMain(world.second)
  setDefaultExceptionHandler((_, failure) => world.log(`uncaught ${show(failure)}`))
  try {
    const root = CoroutineScope(world.first).launch((scope) => {
      if (program.mode === undefined) return body(scope)
      enter(program, world, scope)
      return supervisorScope(body)
    })
    root.invokeOnCompletion((cause) => world.note(program, "ended", cause))
    runToHorizon(world)
    for (const job of world.jobs.slice()) guarded(world, () => job.cancel())
    runToHorizon(world)
    return world.trace
  } finally {
    setDefaultExceptionHandler(null)
    resetMain()
    console.error = error
  }
}

function runToHorizon(world: World): void {
  guarded(world, () => world.scheduler.advanceTimeBy(HORIZON_MILLIS))
  world.log(`horizon ${world.jobs.map(stateOf).join("")}`)
}

function guarded(world: World, action: () => void): void {
  try {
    action()
  } catch (failure) {
    world.log(`escaped ${show(failure)}`)
  }
}
