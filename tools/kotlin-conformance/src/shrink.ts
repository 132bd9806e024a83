import { BRANCHES, type Node, type Program } from "./program.ts"

const BLOCKS = ["body", "catch", "finally"] as const
/** The fields whose absence is a default. The rest are needed, or have to agree with each other. */
const OPTIONAL = ["context", "start", "finally", "overflow"] as const
const BATCH = 24

/**
 * Makes `program` as small as single edits can while `firstFailing` still finds fault with it.
 * That function gets a batch of candidates, and returns the first one that is still at fault.
 */
export async function shrink(
  program: Program,
  firstFailing: (candidates: readonly Program[]) => Promise<Program | undefined>,
): Promise<Program> {
  const candidates = [...simpler(program)]
  for (let index = 0; index < candidates.length; index += BATCH) {
    const smaller = await firstFailing(candidates.slice(index, index + BATCH))
    if (smaller !== undefined) return shrink(smaller, firstFailing)
  }
  return program
}

/** Every node that is one edit simpler than `node`, the boldest edits first. */
function* simpler(node: Node): Generator<Node> {
  for (const branch of BRANCHES) {
    const nodes = node[branch] ?? []
    for (const [index, child] of nodes.entries()) {
      const replace = (...others: Node[]): Node => ({
        ...node,
        [branch]: nodes.toSpliced(index, 1, ...others),
      })
      if (branch !== "flow" || index > 0) yield replace()
      else if (child.op !== "flowOf") yield replace({ op: "flowOf", id: child.id, count: 2 })
      if (branch === "flow" && child.flow) yield { ...node, flow: [...child.flow, ...nodes.slice(index + 1)] }
      const contents = BLOCKS.flatMap((block) => child[block] ?? [])
      if (BLOCKS.some((block) => block === branch) && contents.length > 0) yield replace(...contents)
    }
  }
  for (const branch of BRANCHES) {
    const nodes = node[branch] ?? []
    for (const [index, child] of nodes.entries()) {
      for (const edited of simpler(child)) yield { ...node, [branch]: nodes.with(index, edited) }
    }
  }
  for (const field of OPTIONAL) if (node[field] !== undefined) yield without(node, field)
  if (node.body?.length === 0) yield without(node, "body")
  if (node.op === "program" && node.mode !== undefined) yield without(node, "mode")
  if (node.ms !== undefined && node.ms > 1) yield { ...node, ms: 1 }
}

function without(node: Node, field: keyof Node): Node {
  const { [field]: _, ...rest } = node
  return rest as Node
}
