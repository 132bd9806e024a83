/** A buffer of 64 MB, whose last element counts its trips to a thread. */
export const newFrame = (): Uint32Array<ArrayBuffer> => new Uint32Array(2 ** 24)

/** Counts a trip. */
export function stamp(frame: Uint32Array<ArrayBuffer>): Uint32Array<ArrayBuffer> {
  frame[frame.length - 1]!++
  return frame
}
