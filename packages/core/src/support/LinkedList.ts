/** A node that carries its own links, so that joining and leaving a list allocates nothing. */
export interface Linked<N> {
  before: N | undefined
  after: N | undefined
}

/** A FIFO list with O(1) removal from anywhere. A node is in at most one list at a time. */
export class LinkedList<N extends Linked<N>> {
  first: N | undefined = undefined
  last: N | undefined = undefined

  append(node: N): void {
    const last = this.last
    node.before = last
    if (last === undefined) this.first = node
    else last.after = node
    this.last = node
  }

  /** Takes `node` out. Does nothing if it is in no list. */
  remove(node: N): void {
    const { before, after } = node
    if (before !== undefined) before.after = after
    else if (this.first === node) this.first = after
    else return
    if (after !== undefined) after.before = before
    else this.last = before
    node.before = node.after = undefined
  }

  shift(): N | undefined {
    const first = this.first
    if (first !== undefined) this.remove(first)
    return first
  }

  toArray(): N[] {
    const nodes: N[] = []
    for (let node = this.first; node !== undefined; node = node.after) nodes.push(node)
    return nodes
  }
}
