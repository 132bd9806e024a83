// Two copies of Korou can run side by side, but cannot run each other's calls. Each is listed on
// `globalThis`, so that the error can name both. Other versions read this list: keep its shape.

interface Copy {
  /** Made while the copy loaded, so its stack begins in the copy's file. */
  readonly origin: Error
  readonly running: { readonly frame: unknown }
}

const host = globalThis as unknown as Record<symbol, Copy[] | undefined>
const copies: Copy[] = (host[Symbol.for("korou/copies")] ??= [])
const origin = new Error()

/** Lists this copy, with the record of its running coroutine. */
export function registerCopy(running: Copy["running"]): void {
  copies.push({ origin, running })
}

/** Names this copy and the one whose coroutine is running, if another's is. */
export function describeRunningCopy(): string | undefined {
  return describe(copies.filter((copy) => copy.origin !== origin && copy.running.frame !== undefined))
}

/** Names this copy and the others, if there are any. */
export function describeCopies(): string | undefined {
  return describe(copies.filter((copy) => copy.origin !== origin))
}

function describe(others: readonly Copy[]): string | undefined {
  if (others.length === 0) return undefined
  const theirs = [...new Set(others.map((copy) => fileOf(copy.origin)))].join(" and ")
  return (
    `Two copies of Korou are loaded, ${fileOf(origin)} and ${theirs}, and one cannot use the other's ` +
    "objects. If `npm ls korou` shows two, dedupe them. If each bundle has its own, as in Next, " +
    'set `serverExternalPackages: ["korou"]`.'
  )
}

function fileOf({ stack }: Error): string {
  return /(?:\(|@|at (?!.*\())(.+?):\d+:\d+/.exec(stack ?? "")?.[1] ?? "an unknown file"
}
