import { api } from "./api.ts"
import type { ApiMember } from "./ApiTable.ts"
import type { FunctionNode } from "./syntax.ts"

/** What is known about a value. Parts are looked up on demand, because types refer to each other. */
export interface Shape {
  member?(name: string): Shape | undefined
  /** What calling it gives. */
  call?(argumentCount: number): Shape | undefined
  /** What `new` gives. */
  instance?(): Shape | undefined
  /** What iterating or indexing it gives. */
  element?(): Shape | undefined
  /** Present on a call that does nothing until `yield*` runs it. */
  readonly pending?: Pending
  /** Present on a function that takes a lambda: the shape of the lambda's parameter at `index`. */
  blockParameter?(index: number, isLast: boolean): Shape | undefined
}

/** A call that has not run yet. */
export interface Pending {
  /** The local `function*` that was called. It may be a suspending function, or may only give out data. */
  readonly generator?: FunctionNode
  result?(): Shape | undefined
}

/** The namespace of all Korou's entry points. */
export const korouModule: Shape = { member: (name) => apiShape(own(api.exports, name)) }

/** A value of the Korou type `name`. */
export function korouType(name: string | null | undefined): Shape | undefined {
  return name && own(api.types, name) ? { member: (key) => apiShape(findMember(name, key)) } : undefined
}

/** An array of `element`. */
export function arrayOf(element: () => Shape | undefined): Shape {
  const loop: Shape = { blockParameter: (index) => (index === 0 ? element() : undefined) }
  return { element, member: (name) => (name === "forEach" ? loop : undefined) }
}

/** What holds for a value that is any one of `shapes`. */
export function commonShape(shapes: readonly (Shape | undefined)[]): Shape | undefined {
  const [first] = shapes
  if (shapes.length < 2) return first
  if (shapes.includes(undefined)) return undefined
  if (shapes.every((shape) => shape?.pending)) return first
  return {
    member: (name) => commonShape(shapes.map((shape) => shape?.member?.(name))),
    call: (count) => commonShape(shapes.map((shape) => shape?.call?.(count))),
    element: () => commonShape(shapes.map((shape) => shape?.element?.())),
  }
}

function apiShape(member: ApiMember | undefined): Shape | undefined {
  if (member === undefined) return undefined
  const { type, returns, suspends, block, receiver } = member
  const result = () => korouType(returns)
  return {
    ...korouType(type),
    ...(block && {
      blockParameter: (index: number, isLast: boolean) =>
        korouType(block[index] ?? (isLast && index > 0 ? receiver : null)),
    }),
    call: (count) => (suspends === true || suspends?.includes(count) ? { pending: { result } } : result()),
    instance: result,
  }
}

function findMember(typeName: string, key: string): ApiMember | undefined {
  const { members = {}, bases = [] } = own(api.types, typeName) ?? {}
  return own(members, key) ?? bases.map((base) => findMember(base, key)).find(Boolean)
}

function own<T>(table: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined
}
