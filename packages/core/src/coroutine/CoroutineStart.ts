/** How `launch`, `async` and the other builders start their coroutine. */
export const CoroutineStart = /* @__PURE__ */ Object.freeze({
  /** Queued on its dispatcher. If it is cancelled before its turn, the block never runs. */
  DEFAULT: "DEFAULT",
  /** Not started until `start`, `join` or `await`. */
  LAZY: "LAZY",
  /** Queued, and the block runs up to its first suspension even if cancelled before. */
  ATOMIC: "ATOMIC",
  /** Runs at once, on the caller's stack, up to its first suspension, even if cancelled. */
  UNDISPATCHED: "UNDISPATCHED",
})

/** One of the four start modes. */
export type CoroutineStart = (typeof CoroutineStart)[keyof typeof CoroutineStart]
