// The ways in which a handler finds the `serve` or `serveWith` call that it runs under.
import { AsyncLocalStorage } from "node:async_hooks"
import type { Server } from "node:http"
import type { Socket } from "node:net"
import { type Environment, Serving, servingFinder } from "@korou/core/kernel"

const entered = /* @__PURE__ */ new AsyncLocalStorage<Serving>()

/** The one whose connection or `start` has led to the running code. A timer that a call has set may outlive it. */
export function currentServing(): Serving | undefined {
  const serving = entered.getStore()
  return serving?.calls.isCompleted === false ? serving : undefined
}

/** Makes `serving` the current one for all that the running callback goes on to do. */
export function enterServing(serving: Serving): void {
  servingFinder.current = currentServing
  if (entered.getStore() !== serving) entered.enterWith(serving)
}

/** Makes `serving` the current one for all that `action` starts. */
export function withinServing<T>(serving: Serving, action: () => T): T {
  servingFinder.current = currentServing
  return entered.run(serving, action)
}

/** The servers that `serve` is running. */
export const servings: WeakMap<Server, Serving> = new WeakMap()

/** The one that accepted `socket`, if there is one. */
export function servingOf(socket: Socket | undefined): Serving | undefined {
  return (socket && servings.get((socket as Socket & { server: Server }).server)) ?? currentServing()
}

/** The one that a coroutine with this environment runs under, if there is one. */
export function servingIn(environment: Environment): Serving | undefined {
  return environment.elements.find((element) => element instanceof Serving)
}
