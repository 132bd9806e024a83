/**
 * One node of a program: a statement, a context element, a select clause or a stage of a flow.
 * Which fields it has depends on `op`.
 */
export interface Node {
  readonly op: string
  /** Unique in the program. The trace names the node by it, and so do the objects that it makes. */
  readonly id: number
  /** The objects that it works on, such as `job#7`. It is skipped if one has not been made yet. */
  readonly uses?: readonly string[]
  readonly ms?: number
  readonly count?: number
  /** A variant of the operation, such as the kind of exception. */
  readonly mode?: string
  readonly start?: "DEFAULT" | "LAZY" | "ATOMIC" | "UNDISPATCHED"
  /** A size, or the value of one of `Channel`'s constants. */
  readonly capacity?: number
  readonly overflow?: "DROP_OLDEST" | "DROP_LATEST"
  readonly context?: readonly Node[]
  readonly body?: readonly Node[]
  readonly catch?: readonly Node[]
  readonly finally?: readonly Node[]
  /** The statements of a callback, which cannot suspend. */
  readonly handler?: readonly Node[]
  readonly clauses?: readonly Node[]
  /** A source, then operators. */
  readonly flow?: readonly Node[]
}

/** The root node, whose body runs in a coroutine of its own. */
export type Program = Node

/** What a program did: one event a line, with its virtual time. */
export type Trace = readonly string[]

/** Begins a mark in a trace: see kotlin/Defects.kt. */
const DEFECT = "defect "

/** Whether Kotlin never finished the program, because it span waiting for its own thread. */
export function spins(trace: Trace): boolean {
  return trace.at(-1) === `${DEFECT}spins`
}

/** The first defect of Kotlin's that the program ran into, and the events before it, which are all that count. */
export function untilDefect(trace: Trace): { events: Trace; defect: string | undefined } {
  const index = trace.findIndex((event) => event.startsWith(DEFECT))
  if (index < 0) return { events: trace, defect: undefined }
  return { events: trace.slice(0, index), defect: trace[index]!.slice(DEFECT.length) }
}

/** The fields of a node that hold nodes. */
export const BRANCHES = ["context", "flow", "clauses", "handler", "body", "catch", "finally"] as const

/** `Channel`'s constants for `capacity`. */
export const CAPACITIES = { RENDEZVOUS: 0, CONFLATED: -1, BUFFERED: -2, UNLIMITED: 2 ** 31 - 1 } as const

/** The names under which a run of `node` is counted: its operation, and each variant of it. */
export function constructsOf({ op, mode, start, capacity, overflow }: Node): string[] {
  const size = Object.entries(CAPACITIES).find(([, value]) => value === capacity)?.[0] ?? "sized"
  const variants = [mode, start, overflow, capacity === undefined || op === "Semaphore" ? undefined : size]
  return [op, ...variants.filter((variant) => variant !== undefined).map((variant) => `${op} ${variant}`)]
}

/** `node` and everything under it. */
export function nodesOf(node: Node): Node[] {
  return [node, ...BRANCHES.flatMap((branch) => node[branch]?.flatMap(nodesOf) ?? [])]
}

/** The program as an indented outline, for people. */
export function outline(node: Node, indent = ""): string {
  const { op, id, ...fields } = node
  const settings = Object.entries(fields)
    .filter(([name, value]) => value !== undefined && !(BRANCHES as readonly string[]).includes(name))
    .map(([name, value]) => ` ${name}=${String(value)}`)
  const branches = BRANCHES.flatMap((branch) => {
    const nodes = node[branch]
    if (nodes === undefined) return []
    if (branch === "body") return nodes.map((each) => outline(each, `${indent}  `))
    return [`${indent} ${branch}:`, ...nodes.map((each) => outline(each, `${indent}    `))]
  })
  return [`${indent}${op}#${id}${settings.join("")}`, ...branches].join("\n")
}
