import { isError } from "@korou/core/utilities"

/** Has a JSON log hold the errors in `suppressed`, which is the array of that name on `error`. */
export function suppressing(error: unknown, suppressed: unknown[]): void {
  Reflect.defineProperty(suppressed, "toJSON", { value: () => forLog(suppressed, [error]) })
}

/** `value` with its errors as plain data, because JSON has `{}` for an error. `above` holds those that lead to it. */
function forLog(value: unknown, above: readonly unknown[]): unknown {
  if (above.includes(value)) return "[Circular]"
  const inner = (part: unknown): unknown => forLog(part, [...above, value])
  if (Array.isArray(value)) return value.map(inner)
  if (!isError(value)) return value
  const { name, message, stack, cause, errors, suppressed, ...fields } = value as AggregateError & {
    suppressed?: unknown
  }
  return {
    type: name,
    message,
    stack,
    ...fields,
    cause: inner(cause),
    errors: inner(errors),
    suppressed: inner(suppressed),
  }
}

/** What `console.log` shows for a hot flow. Node formats it, and so keeps to the depth that was asked for. */
export function inspectFlow(flow: { readonly replayCache: readonly unknown[] }): object {
  const { replayCache } = flow
  const [name, fields] =
    "value" in flow ? ["StateFlow", { value: replayCache[0] }] : ["SharedFlow", { replayCache }]
  return Object.assign(new (Object.defineProperty(class {}, "name", { value: name }))(), fields)
}
