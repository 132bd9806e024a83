import { type ContextInput, IllegalArgumentException } from "@korou/core"
import {
  checkBlock,
  defaultEnvironment,
  type Environment,
  type Handle,
  place,
  ServedCoroutine,
  type Serving,
} from "@korou/core/kernel"

/** Runs the last of `args` as a call under `serving`, in the context before it, and returns the promise of its result. */
export function promiseCall(caller: string, serving: Serving | undefined, args: unknown[]): Promise<unknown> {
  const block = args.at(-1)
  checkBlock(caller, block)
  const context = (args.length > 1 ? args[0] : undefined) as ContextInput | undefined
  const base = serving?.environment ?? defaultEnvironment
  const placement = context === undefined ? undefined : place(caller, base, undefined, context)
  if (placement?.parent !== undefined) {
    throw new IllegalArgumentException(
      `${caller}: context must not hold a Job, because the server is the call's parent. Pass job.signal instead.`,
    )
  }
  return new Promise((resolve, reject) => {
    const call = new PromisedCall(placement?.environment ?? base, block as Handle, resolve, reject)
    call.startUnder(serving, placement?.signals)
  })
}

type Settle = (outcome: unknown) => void

class PromisedCall extends ServedCoroutine {
  protected override readonly onSuccess: Settle
  protected readonly onStopped: Settle
  protected readonly onFailure: Settle

  constructor(environment: Environment, handle: Handle, resolve: Settle, reject: Settle) {
    super(environment, handle)
    this.onSuccess = resolve
    this.onStopped = this.onFailure = reject
  }
}
