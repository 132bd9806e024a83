// What the peers of a case have in common. kotlin/Cases.kt repeats the numbers.

/** How many coroutines share the work in `timeout`, `yield` and `mutex`. */
export const COROUTINES = 100
/** How often each coroutine yields in `loop-delay`. */
export const YIELDS_EACH = 5
/** How often each coroutine yields in `steady-delay`. */
export const STEADY_YIELDS_EACH = 50
/** The capacity of every buffer. */
export const BUFFER = 64
/** The workers in `fan`. */
export const WORKERS = 8
/** The subscribers in `broadcast`. */
export const SUBSCRIBERS = 1000
/** How many calls deep `failure` fails. */
export const FAILURE_DEPTH = 10
/** Milliseconds that never pass during a run. */
export const LONG = 3_600_000

/** The part of `total` that falls to the coroutine `index` of `COROUTINES`. */
export function share(total: number, index: number): number {
  return Math.floor((total + index) / COROUTINES)
}

/** Stands for I/O that is ready at once. Every peer awaits the same promise. */
export function load(value: number): Promise<number> {
  return Promise.resolve(value)
}

/** Stands for a query that fails once it has been sent. */
export async function refusedQuery(): Promise<never> {
  await load(0)
  throw new Error("duplicate key")
}

/** 1 if the stack of `error` has the query and the calls of `descend` that waited for it. V8 keeps ten frames. */
export function countIfTraced(error: unknown): number {
  const { stack = "" } = error as Error
  return Number(stack.includes("refusedQuery") && stack.split("descend").length >= FAILURE_DEPTH - 1)
}

let array: number[] = []

/** The numbers below `n`. The array is kept, so that only the warm-up pays for making it. */
export function arrayBelow(n: number): readonly number[] {
  if (array.length !== n) array = Array.from({ length: n }, (_, i) => i)
  return array
}

/** Adds up numbers. */
export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}
