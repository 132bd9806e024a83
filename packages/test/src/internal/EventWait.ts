import { PENDING, Wait, type WaitDescription } from "@korou/core/kernel"
import { startHostTimer, stopHostTimer } from "@korou/core/utilities"

/** The timeout is counted in this many timers, so that a stall of the process costs only one of them. */
const SLICES = 10

/** Waits among `waiters` until `wake` is called, giving true, or until `timeout` of real time has passed, giving false. */
export class EventWait extends Wait<boolean> {
  private timer: ReturnType<typeof startHostTimer> | undefined = undefined
  private readonly waiters: Set<EventWait>
  private readonly timeout: number
  private readonly subject: string

  constructor(waiters: Set<EventWait>, timeout: number, subject: string) {
    super()
    this.waiters = waiters
    this.timeout = timeout
    this.subject = subject
  }

  get name(): string {
    return "A turbine's assertion"
  }

  describe(): WaitDescription {
    return { text: `for ${this.subject}`, external: this.timer !== undefined }
  }

  wake(inTime: boolean): void {
    // Waking an unconfined waiter can cancel the next one.
    if (!this.isWaiting) return
    this.withdraw()
    this.resume(inTime)
  }

  protected begin(): typeof PENDING {
    this.waiters.add(this)
    if (this.timeout !== Infinity) this.countDown(SLICES)
    return PENDING
  }

  protected withdraw(): void {
    this.waiters.delete(this)
    if (this.timer !== undefined) stopHostTimer(this.timer)
  }

  private countDown(slices: number): void {
    if (slices === 0) return this.wake(false)
    this.timer = startHostTimer(() => this.countDown(slices - 1), Math.ceil(this.timeout / SLICES))
  }
}
