// A fiber that wakes another runs it on its own stack, and nothing tells how deep such a chain is.
import { running } from "./state.ts"

/** How many wakes may pass on one look. Each takes about 2 kB of stack. */
const WAKES_PER_LOOK = 64
/** As arguments, these take 256 kB. */
const BALLAST = 32_768

const wakes = { lastJobId: -1, untilLook: WAKES_PER_LOOK, ballast: undefined as number[] | undefined }

/** Whether the job with this id can go on from here without overflowing the stack. */
export function hasStackRoomFor(jobId: number): boolean {
  if (jobId === wakes.lastJobId) return true
  // A block that wakes another keeps its whole chain of `yield*` on the stack, which may be of any size.
  if ((running.frame !== undefined || --wakes.untilLook < 0) && !look()) return false
  // A microtask starts on an empty stack, which spares most looks.
  if (wakes.untilLook === WAKES_PER_LOOK / 2) void Promise.resolve().then(startOver)
  wakes.lastJobId = jobId
  return true
}

function look(): boolean {
  try {
    Reflect.apply(Number.isNaN, undefined, (wakes.ballast ??= Array.from({ length: BALLAST }, () => 0)))
  } catch {
    return false
  }
  startOver()
  return true
}

function startOver(): void {
  wakes.untilLook = WAKES_PER_LOOK
}
