// A list that its owner holds by the first node alone, which spares an object for each list.
import type { Linked } from "./LinkedList.ts"

/** Adds `node` at the end of the ring that begins with `first`, and returns the ring's first node. */
export function addToRing<N extends Linked<N>>(first: N | undefined, node: N): N {
  if (first === undefined) return (node.before = node.after = node)
  const last = first.before as N
  node.before = last
  node.after = first
  last.after = first.before = node
  return first
}

/** Takes `node` out, unless it is in no ring, and returns the ring's first node. */
export function removeFromRing<N extends Linked<N>>(first: N | undefined, node: N): N | undefined {
  const { before, after } = node
  if (before === undefined || after === undefined) return first
  before.after = after
  after.before = before
  node.before = node.after = undefined
  if (node !== first) return first
  return after === node ? undefined : after
}
