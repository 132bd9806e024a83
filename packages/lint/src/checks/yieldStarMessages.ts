/** What `require-yield-star` says, with types or without. */
export const yieldStarMessages = {
  neverRun: "`{{call}}` does nothing on its own. Write `yield* {{call}}`.",
  neverRunOptional: "`{{call}}` does nothing on its own. Check for a missing value first, then use `yield*`.",
  outsideGenerator: "`{{call}}` does nothing on its own. It needs `yield*`, inside a `function*`.",
  awaited: "`await` does not run `{{call}}`. It needs `yield*`, inside a `function*`.",
  missingStar: "`yield` does not run `{{call}}`. Write `yield* {{call}}`.",
  emptyYield: "A coroutine cannot use a bare `yield`. To let others run, write `yield* yieldNow()`.",
  plainYield:
    "A coroutine cannot use `yield` without `*`. Use `yield*` for a suspending call, " +
    "`yield* awaitPromise(promise)` for a promise, and `yield* emit(value)` in a flow.",
  tested: "`{{call}}` has not run, so this tests the call and not its result. {{advice}}",
  text: "`{{call}}` has not run, so the text or JSON gets the call and not its result. {{advice}}",
  stored: "`{{call}}` is stored and never run. {{advice}}",
  returned:
    "`{{call}}` is returned without being run, so the caller gets the call and not its result. {{advice}}",
  passed: "`{{call}}` has not run, and is passed to something that will not run it. {{advice}}",
  asResult: "`{{call}}` has not run, but is used as if it were its result. {{advice}}",
  unrunResults:
    "`{{call}}` collects suspending calls and runs none of them. " +
    "Use `yield*` in a loop, or start each with `async` and use `awaitAll`.",
  ignoredCallback:
    "This function suspends, but {{taker}} will not run the call that it returns. " +
    "Use `yield*` in a loop, start a coroutine with `scope.launch`, or give a library the promise of `runServed` or `runBlocking`.",
  awaitedCallback:
    "This function suspends, but {{taker}} only awaits the call that it returns, which does not run it. " +
    "Return a promise: `runServed(() => call())` of korou/node under a server, or else `runBlocking(() => call())`.",
  returnedPromise:
    "A `function*` does not await the promise that it returns, as an `async` function would. " +
    "Write `return yield* awaitPromise({{call}})`, or declare `Suspend<Promise<…>>` if the promise is the result.",
}

/** The name of one of `yieldStarMessages`. */
export type YieldStarMessage = keyof typeof yieldStarMessages
