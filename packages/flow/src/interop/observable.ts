import { detached } from "@korou/core/kernel"
import type { FlowBase } from "../cold/FlowBase.ts"
import { ambientEnvironment, createRoot, hasFailed } from "./Puller.ts"
import { type Observer, pushSource } from "./pushSource.ts"
import { stoppableObserver } from "./stoppableObserver.ts"

/** Anything that follows the Observable protocol, as RxJS's observables do. */
export interface Subscribable<out T> {
  subscribe(observer: Observer<T>): { unsubscribe(): void }
}

/** Where libraries look for an object's Observable: the symbol if it has been polyfilled, and the string. */
export function observableKeys(): PropertyKey[] {
  const symbol = Reflect.get(Symbol, "observable") as symbol | undefined
  return symbol === undefined ? ["@@observable"] : [symbol, "@@observable"]
}

/** The flow of `source` if it follows the Observable protocol. */
export function observableAsFlow(source: object): FlowBase<unknown> | undefined {
  const key = observableKeys().find((each) => typeof Reflect.get(source, each) === "function")
  if (key === undefined && typeof Reflect.get(source, "subscribe") !== "function") return undefined
  return pushSource("asFlow", (observer, isClosed) => {
    const observable = (
      key === undefined ? source : Reflect.get(source, key).call(source)
    ) as Subscribable<unknown>
    const subscription = observable.subscribe(stoppableObserver(observer, isClosed))
    return () => subscription.unsubscribe()
  })
}

type Subscriber = Partial<Observer<unknown>> & { readonly closed?: boolean }

/** `flow` in the Observable protocol. Each subscription collects it in a coroutine, which unsubscribing cancels. */
export function toObservable(flow: FlowBase<unknown>): object {
  const environment = ambientEnvironment()
  const subscribe = (
    next: Subscriber | Observer<unknown>["next"],
    error?: Subscriber["error"],
    complete?: Subscriber["complete"],
  ) => {
    const subscriber: Subscriber =
      typeof next === "object" && next !== null ? next : { next, error, complete }
    let isUnsubscribed = false
    const unsubscribe = (): void => {
      isUnsubscribed = true
      root.cancel()
    }
    const deliver = (value: unknown): void => subscriber.next?.(value)
    const root = createRoot(environment, () =>
      flow.collect((value) => {
        root.ensureActive()
        detached(deliver, value)
        // Until `subscribe` has returned, this is the only way for a subscriber to say stop.
        if (subscriber.closed === true) unsubscribe()
        root.ensureActive()
      }),
    )
    root.whenCompleted(() => {
      if (!isUnsubscribed && !root.isCancelled) subscriber.complete?.()
      else if (!isUnsubscribed && subscriber.error !== undefined) subscriber.error(root.outcome)
      else if (hasFailed(root)) root.reportFailure(root.outcome)
    })
    root.launch("UNDISPATCHED")
    return { unsubscribe }
  }
  const observable = { subscribe }
  for (const key of observableKeys()) Reflect.set(observable, key, () => observable)
  return observable
}
