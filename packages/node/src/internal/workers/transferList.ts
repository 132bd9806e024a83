import { isArrayBuffer, isMap, isSet } from "node:util/types"

/** Made on first use, so that a program that moves nothing never searches its messages. */
let marked: WeakSet<ArrayBuffer> | undefined

const memoryOf = (value: object): object => (ArrayBuffer.isView(value) ? value.buffer : value)

/** Has the memory of `buffer` moved by the next message that holds it, if it is all `buffer`'s own. */
export function markForTransfer(buffer: ArrayBufferLike | ArrayBufferView): void {
  const memory = memoryOf(buffer)
  if (isArrayBuffer(memory) && memory.byteLength === buffer.byteLength) (marked ??= new WeakSet()).add(memory)
}

/** The marked memory in `message`. */
export function transferListOf(message: unknown): ArrayBuffer[] {
  const list: ArrayBuffer[] = []
  if (marked === undefined) return list
  const reached = new Set<object>()
  const reach = (value: unknown): void => {
    if (typeof value === "object" && value !== null) reached.add(memoryOf(value))
  }
  reach(message)
  for (const value of reached) {
    if (isArrayBuffer(value)) {
      if (!marked.has(value)) continue
      if (value.detached)
        throw new Error("This buffer has been moved by transfer, and is empty. Send a new one.")
      list.push(value)
    } else if (isMap(value) || isSet(value)) {
      for (const entry of value.entries()) entry.forEach(reach)
    } else {
      Object.values(value).forEach(reach)
    }
  }
  return list
}
