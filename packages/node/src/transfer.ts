import { isAnyArrayBuffer } from "node:util/types"
import { badArgument } from "@korou/core/utilities"
import { markForTransfer } from "./internal/workers/transferList.ts"

/**
 * Marks a buffer to be moved, and not copied, when it goes to or from a `WorkerPool`'s thread: anywhere in
 * an argument, a result or an element. It returns `buffer`, which is empty on this side once it has gone.
 * A view of only a part of its memory, as a small `Buffer` is, is still copied.
 *
 * ```ts
 * const blurred = yield* pool.run("blur", { width, pixels: transfer(pixels) })
 * ```
 */
export function transfer<B extends ArrayBufferLike | ArrayBufferView>(buffer: B): B {
  if (!ArrayBuffer.isView(buffer) && !isAnyArrayBuffer(buffer))
    throw badArgument("transfer", "buffer", "an ArrayBuffer, a typed array, a Buffer or a DataView", buffer)
  markForTransfer(buffer)
  return buffer
}
