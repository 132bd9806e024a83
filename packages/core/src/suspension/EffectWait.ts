import type { JobFiber } from "../job/JobFiber.ts"
import { PENDING, Wait, type WaitDescription } from "./Wait.ts"

/** A frame's wait for the Effect that its job's fiber is running. One serves all of the fiber's Effects. */
export class EffectWait extends Wait<unknown> {
  private readonly fiber: JobFiber

  constructor(fiber: JobFiber) {
    super()
    this.fiber = fiber
  }

  get name(): string {
    return "An Effect"
  }

  override get isWaiting(): boolean {
    return this.fiber.client !== undefined
  }

  describe(): WaitDescription {
    return { text: "for an Effect", external: true }
  }

  /** The coroutine goes on only once the finalizers have run. */
  override cancel(): void {
    this.withdraw()
  }

  protected begin(): typeof PENDING {
    return PENDING
  }

  protected withdraw(): void {
    this.fiber.interrupt()
  }
}
