/** What a send does when the buffer is full. */
export const BufferOverflow = Object.freeze({
  /** The sender waits for room. */
  SUSPEND: "SUSPEND",
  /** The oldest buffered element makes way for the new one. */
  DROP_OLDEST: "DROP_OLDEST",
  /** The new element is dropped. */
  DROP_LATEST: "DROP_LATEST",
})

/** One of the three overflow strategies. */
export type BufferOverflow = (typeof BufferOverflow)[keyof typeof BufferOverflow]
