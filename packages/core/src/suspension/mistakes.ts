import { show } from "../support/checks.ts"
import { isCall, isThenable } from "./lambda.ts"

const PROMISE_ADVICE = "To wait for a Promise, write `yield* awaitPromise(promise)`."

/** Says what to write instead of yielding `value`. */
export function wrongYieldMessage(value: unknown): string {
  if (isCall(value)) {
    return "A suspending call was yielded without the star. Write `yield* call()`, not `yield call()`."
  }
  if (isThenable(value)) return `A coroutine yielded a Promise. ${PROMISE_ADVICE}`
  if (value === undefined)
    return "A coroutine used a bare `yield`. To let others run, write `yield* yieldNow()`."
  return (
    `A coroutine yielded ${show(value)}. Only suspending calls and Effects can be yielded, with \`yield*\`; ` +
    "a flow gives out a value with `yield* emit(value)`."
  )
}

// What V8 says when `yield*` is given something that is not iterable, in its two wordings.
const NOT_ITERABLE =
  /^yield\* .* is not iterable|is not iterable \(cannot read property Symbol\(Symbol\.iterator\)\)$/

/** `yield* promise` fails inside the engine, before Korou sees it, so the advice is added on the way out. */
export function explainNotIterable(error: TypeError): void {
  const { message, stack } = error
  if (!NOT_ITERABLE.test(message) || message.includes(PROMISE_ADVICE)) return
  const explained = `${message}. \`yield*\` takes a suspending call or an Effect. ${PROMISE_ADVICE}`
  Reflect.set(error, "message", explained)
  Reflect.set(
    error,
    "stack",
    stack?.replace(message, () => explained),
  )
}
