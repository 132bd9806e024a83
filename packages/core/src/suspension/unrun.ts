import { isExit } from "effect/Exit"
import { IllegalStateException } from "../support/exceptions.ts"
import type { Suspend } from "./Suspend.ts"
import { Call, type Step } from "./Call.ts"
import { isCall, isObject, isRunnableEffect } from "./lambda.ts"
import type { Coroutine } from "../coroutine/Coroutine.ts"
import { type Linked, LinkedList } from "../support/LinkedList.ts"
import type { Site } from "../support/probes.ts"
import { reportUncaught, uncaught } from "../support/uncaught.ts"
import { debug, running } from "../support/state.ts"

const watch = { users: 0 }
/** Reached only through `watchCalls`, so that a bundle without tests and debug mode holds none of it. */
let watcher: { wrap: typeof watched; excuse: typeof forget; checkResult: typeof checkResult } | undefined
const unrunCalls = new WeakMap<Coroutine, LinkedList<UnrunCall>>()

/** Has calls that are never run reported, until the returned function is called once. */
export function watchCalls(): () => void {
  watcher ??= { wrap: watched, excuse: forget, checkResult }
  watch.users++
  return () => void watch.users--
}

/** Every public suspending function returns its call through here, under its public `name`. */
export function mustRun<T, R = never>(name: string, call: Suspend<T, R>): Suspend<T, R> {
  return watch.users === 0 ? call : (watcher?.wrap(name, call as Suspend<unknown>) as Suspend<T, R>)
}

/** Stops expecting `call` to run, because its misuse is reported in another way. */
export function excuse(call: unknown): void {
  watcher?.excuse(call)
}

function forget(call: unknown): void {
  if (call instanceof UnrunCall) call.forget()
}

class UnrunCall extends Call<unknown> implements Linked<UnrunCall> {
  before: UnrunCall | undefined = undefined
  after: UnrunCall | undefined = undefined
  name: string
  readonly site: Site | undefined
  private readonly call: Suspend<unknown>
  private readonly list: LinkedList<UnrunCall>

  constructor(name: string, call: Suspend<unknown>, list: LinkedList<UnrunCall>) {
    super()
    this.name = name
    this.site = debug.probes?.callMade(call)
    this.call = call
    this.list = list
    list.append(this)
  }

  forget(): void {
    this.list.remove(this)
  }

  next(input?: unknown): Step<unknown> {
    this.forget()
    return this.call.next(input)
  }

  override throw(error: unknown): Step<unknown> {
    return this.call.throw(error)
  }

  override [Symbol.iterator](): this {
    this.forget()
    return this.call[Symbol.iterator]() as this
  }
}

function watched(name: string, call: Suspend<unknown>): Suspend<unknown> {
  // One public function has passed on another's call. The user knows it by the outer name.
  if (call instanceof UnrunCall) return Object.assign(call, { name })
  const host = running.frame?.host
  return host === undefined ? call : new UnrunCall(name, call, unrunCalls.get(host) ?? startList(host))
}

function startList(host: Coroutine): LinkedList<UnrunCall> {
  const list = new LinkedList<UnrunCall>()
  unrunCalls.set(host, list)
  host.addBystander(() => report(host, list))
  return list
}

function report(host: Coroutine, list: LinkedList<UnrunCall>): void {
  const reported = new Set<string>()
  for (let call = list.shift(); call !== undefined; call = list.shift()) {
    const { name, site } = call
    // A loop makes the same mistake many times.
    if (reported.size === reported.add(`${name} ${site?.stack}`).size) continue
    const hint = site === undefined ? " Set KOROU_DEBUG=1 to see the line." : ""
    reportMistake(
      host,
      site,
      `called ${name} and never ran it, so it did nothing. Put \`yield*\` before the call.${hint}`,
    )
  }
}

/** Reports a `result` that nobody will see, if it is work that the block of `frame` should have run. */
export function checkDroppedResult(frame: Coroutine, result: unknown): void {
  if (watch.users > 0) watcher?.checkResult(frame, result)
}

function checkResult(frame: Coroutine, result: unknown): void {
  // A built-in call is reported under its own name.
  if (!isObject(result) || result instanceof Call) return
  if (!isCall(result) && (!isRunnableEffect(result) || isExit(result))) return
  const text =
    "returned a suspending call or an Effect without running it, so it did nothing. Write `return yield* call()`."
  reportMistake(frame, debug.probes?.creationOf(frame), text)
}

function reportMistake(frame: Coroutine, site: Site | undefined, text: string): void {
  const mistake = new IllegalStateException(`${frame.label} ${text}`)
  if (site !== undefined) debug.probes?.callDropped(mistake, site)
  if (uncaught.tests.size > 0) reportUncaught(frame.context, mistake)
}
