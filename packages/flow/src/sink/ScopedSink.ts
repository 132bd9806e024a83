import type { Suspend } from "@korou/core"
import { currentFrame, type LaunchScope, running } from "@korou/core/kernel"
import type { Pending, Sink } from "./Sink.ts"
import { SendingSink } from "./waitOrder.ts"

/**
 * `sink`, for pushes from the running frame. A block may emit from inside a scope of its own, such as
 * a `withTimeout`, but what the lambdas downstream launch belongs to `scope`, where it was collected.
 */
export function inScope<T>(scope: LaunchScope | undefined, sink: Sink<T>): Sink<T> {
  const isRight = scope === undefined || running.frame?.launchScope === scope
  // No lambda runs in a push to a channel.
  return isRight || sink instanceof SendingSink ? sink : new ScopedSink(scope, sink)
}

class ScopedSink<T> implements Sink<T> {
  private readonly scope: LaunchScope
  private readonly downstream: Sink<T>

  constructor(scope: LaunchScope, downstream: Sink<T>) {
    this.scope = scope
    this.downstream = downstream
  }

  push(value: T): Pending {
    const frame = currentFrame("emit")
    const own = frame.launchScope
    frame.launchScope = this.scope
    try {
      const pending = this.downstream.push(value)
      return pending && runIn(this.scope, pending)
    } finally {
      frame.launchScope = own
    }
  }
}

function* runIn(scope: LaunchScope, pending: Suspend<unknown>): Suspend<void> {
  const frame = currentFrame("emit")
  const own = frame.launchScope
  frame.launchScope = scope
  try {
    yield* pending
  } finally {
    frame.launchScope = own
  }
}
