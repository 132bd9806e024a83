// A suspending call takes two of the ten frames that V8 keeps, so blocks run with more.
const DEEP = 33
let usual = 10

/** Raises the limit, unless it is raised or the program has chosen its own. If true, call `restoreStacks` afterwards. */
export function deepenStacks(): boolean {
  return Error.stackTraceLimit === usual && setLimit(DEEP)
}

/** Lowers the limit again, unless the program has set it meanwhile. */
export function restoreStacks(): void {
  if (Error.stackTraceLimit === DEEP) setLimit(usual)
}

function setLimit(limit: number): true {
  try {
    Error.stackTraceLimit = limit
  } catch {
    // The intrinsics are frozen.
    usual = NaN
  }
  return true
}
