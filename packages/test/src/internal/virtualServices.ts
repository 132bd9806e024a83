import { Clock } from "effect/Clock"
import * as Context from "effect/Context"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { Scheduler } from "effect/Scheduler"
import { type Environment, TaskTimer } from "@korou/core/kernel"
import type { VirtualScheduler } from "./VirtualScheduler.ts"

/** The services of `environment`, with Effect's clock and scheduler running on `scheduler`. */
export function withVirtualTime(
  scheduler: VirtualScheduler,
  environment: Environment,
): Context.Context<never> {
  return environment.services.pipe(
    Context.add(Clock, virtualClock(scheduler, environment)),
    Context.add(Scheduler, effectScheduler(scheduler, environment)),
  )
}

function virtualClock(scheduler: VirtualScheduler, environment: Environment): Clock {
  const millis = (): number => scheduler.currentTime
  const nanos = (): bigint => BigInt(scheduler.currentTime) * 1_000_000n
  return {
    currentTimeMillisUnsafe: millis,
    currentTimeMillis: Effect.sync(millis),
    currentTimeNanosUnsafe: nanos,
    currentTimeNanos: Effect.sync(nanos),
    monotonicTimeNanosUnsafe: nanos,
    monotonicTimeNanos: Effect.sync(nanos),
    sleep(duration) {
      const length = Math.max(0, Math.ceil(Duration.toMillis(duration)))
      if (length === Infinity) return Effect.never
      return Effect.callback((resume) => {
        const timer = new TaskTimer({ run: () => resume(Effect.void) })
        scheduler.schedule(timer, length, environment)
        return Effect.sync(() => timer.owner?.drop(timer))
      })
    },
  }
}

// Effect's own tasks share the queue, so that time never moves while a fiber is ready to run.
function effectScheduler(scheduler: VirtualScheduler, environment: Environment): Scheduler {
  return {
    executionMode: "async",
    shouldYield: (fiber) => fiber.currentOpCount >= fiber.cache.maxOpsBeforeYield,
    makeDispatcher: () => ({
      scheduleTask: (run) => scheduler.post({ run }, environment),
      flush: scheduler.runCurrent,
    }),
  }
}
