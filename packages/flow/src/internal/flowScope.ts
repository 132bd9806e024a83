import type { ChannelResult } from "@korou/channels"
import {
  type BufferedChannel,
  type CallingFunction,
  NEW_FUNCTION,
  NO_CAUSE,
  ProducerCoroutine,
  startChannelCoroutine,
} from "@korou/channels/internal"
import {
  CancellationException,
  type CoroutineStart,
  type Job,
  type SelectClause,
  type Suspend,
} from "@korou/core"
import {
  type Coroutine,
  currentFrame,
  type JobState,
  LaunchedCoroutine,
  type Role,
  role,
  ScopeCall,
  ScopeFrame,
  STANDALONE,
  tracing,
} from "@korou/core/internal"
import { EmitWait } from "./EmitWait.ts"
import { type AnyFlow, makeFlow } from "./FlowBase.ts"
import type { Pending, Sink } from "./Sink.ts"
import { isChildCancellation } from "./stopping.ts"

const FLOW = role("FlowCoroutine", "thrown")

const LINKED: Role = { ...STANDALONE, cancelsItsParent: true }

class FlowFrame extends ScopeFrame<void> {
  override childCancelled(cause: CancellationException): void {
    passOn(cause, this)
  }
}

class FlowScopeCall extends ScopeCall<void> {
  get name(): string {
    return "collect"
  }

  protected open(caller: Coroutine): ScopeFrame<void> {
    return new FlowFrame(FLOW, this, caller.environment, this.block).attach(caller, true)
  }
}

/** The flow whose collection is `body`, run in a scope of its own. A child's cancellation cancels that scope. */
export function scopedFlow(body: (sink: Sink<unknown>, scope: Coroutine) => Suspend<void>): AnyFlow {
  return makeFlow((sink) => new FlowScopeCall(() => body(tracing(sink), currentFrame("collect"))))
}

/** An upstream that is cancelled, say by its own timeout, must not look as if it had completed. */
function passOn(cause: unknown, scope: JobState | undefined): void {
  if (cause instanceof CancellationException && !isChildCancellation(cause)) scope?.cancelWith(cause)
}

class LinkedCoroutine extends LaunchedCoroutine {
  /** A job that is being cancelled passes `Infinity` once, after its children. */
  protected override cancelWaitBefore(childId: number): void {
    super.cancelWaitBefore(childId)
    if (childId === Infinity) passOn(this.outcome, this.parentJob)
  }
}

/** `launch` in `scope`. */
export function launchChild(scope: Coroutine, block: () => unknown, start: CoroutineStart = "DEFAULT"): Job {
  return new LaunchedCoroutine(STANDALONE, scope.environment, block).attach(scope, true).launch(start)
}

/** `launch` of a child whose cancellation cancels `scope`. */
export function launchLinked(scope: Coroutine, block: () => unknown, start: CoroutineStart = "DEFAULT"): Job {
  return new LinkedCoroutine(LINKED, scope.environment, block).attach(scope, true).launch(start)
}

/** `produce` in `scope`, for a block that pushes into a sink. */
export function produceChild(
  scope: Coroutine,
  capacity: number,
  block: (sink: Sink<unknown>) => Suspend<void>,
): BufferedChannel<unknown> {
  const body = ({ channel }: { channel: BufferedChannel<unknown> }): Suspend<void> =>
    block(new SendingSink(channel))
  return startChannelCoroutine(
    "collect",
    ProducerCoroutine<unknown>,
    scope.environment,
    scope,
    { capacity },
    body,
  ).channel
}

/** Sends each element to a channel. Every buffering operator hands its elements on through here. */
export class SendingSink<T> implements Sink<T> {
  private readonly channel: BufferedChannel<T>
  private readonly caller: CallingFunction

  constructor(channel: BufferedChannel<T>, caller: CallingFunction = NEW_FUNCTION) {
    this.channel = channel
    this.caller = caller
  }

  calledBy(caller: CallingFunction): Sink<T> {
    return new SendingSink(this.channel, caller)
  }

  push(value: T): Pending {
    return this.channel.tryPut(value, true)
      ? undefined
      : new EmitWait(this.channel, value).madeBy(this.caller)
  }
}

/** The clause that wins with an element or the normal end of `channel`, and throws the cause of any other end. */
export function onElement(channel: BufferedChannel<unknown>): SelectClause<ChannelResult<unknown>> {
  return channel.onReceiveCatching((result) => {
    if (result.isClosed && channel.closeCause !== NO_CAUSE) throw channel.closeCause
    return result
  })
}
