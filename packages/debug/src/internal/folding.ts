import type { CoroutineInfo } from "../dumpCoroutines.ts"
import { listIn } from "./listIn.ts"

/** Fewer than this are easier to read one by one. */
const FEWEST_FOLDED = 4

const NUMBER = /\d+/g

/** Siblings in their order, with those that wait in the same way at the same place as one group. */
export function fold(
  siblings: readonly CoroutineInfo[],
  keptApart: ReadonlySet<CoroutineInfo>,
): CoroutineInfo[][] {
  const alike = new Map<unknown, CoroutineInfo[]>()
  const groups = siblings.map((info) => listIn(alike, keptApart.has(info) ? info : likenessOf(info)))
  siblings.forEach((info, index) => groups[index]?.push(info))
  return siblings.flatMap((info, index) => {
    const group = groups[index] as CoroutineInfo[]
    if (group.length < FEWEST_FOLDED) return [[info]]
    return group[0] === info ? [group] : []
  })
}

/** What all of `group` wait for, with `…` for each number in which they differ. */
export function commonWait(group: readonly CoroutineInfo[]): string | null {
  const [first = null, ...others] = new Set(group.map((info) => info.waits))
  const numbers = others.map((waits) => waits?.match(NUMBER))
  let index = -1
  return (
    first &&
    first.replaceAll(NUMBER, (number) => {
      index++
      return numbers.every((each) => each?.[index] === number) ? number : "…"
    })
  )
}

/** With no line to go by, only the name tells one piece of work from another. */
function likenessOf({ kind, state, waits, stack, name, createdAt }: CoroutineInfo): string {
  const shape = `${kind} ${state} ${waits} ${stack.length === 0 ? name : ""}`.replaceAll(NUMBER, "0")
  return `${shape} ${stack.length === 0 ? createdAt : stack.join()}`
}
