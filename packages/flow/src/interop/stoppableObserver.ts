import type { Observer } from "./pushSource.ts"

type Teardown = (() => void) | { unsubscribe(): void; add?(teardown: () => void): void }

/**
 * `observer` in the shape by which RxJS knows a subscriber made by another copy of RxJS. A source that
 * emits from inside `subscribe` has returned no subscription yet, so nothing else can stop it.
 */
export function stoppableObserver(observer: Observer<unknown>, isClosed: () => boolean): Observer<unknown> {
  const teardowns = new Set<Teardown>()
  /** Kept for `unsubscribe`, so that they reach the collector and not whoever emitted. */
  const failures: unknown[] = []

  function tearDown(teardown: Teardown): void {
    try {
      if (typeof teardown === "function") teardown()
      else teardown.unsubscribe()
    } catch (failure) {
      failures.push(failure)
    }
  }

  function close(): void {
    if (subscriber.closed) return
    subscriber.closed = true
    for (const teardown of teardowns) tearDown(teardown)
    teardowns.clear()
  }

  const thenCloseIfOver = (signal: (value: unknown) => void) => (value?: unknown) => {
    signal(value)
    if (isClosed()) close()
  }

  const subscriber = {
    closed: false,
    next: thenCloseIfOver(observer.next),
    error: thenCloseIfOver(observer.error),
    complete: thenCloseIfOver(observer.complete),

    add(teardown: Teardown | undefined): void {
      if (!teardown || teardown === subscriber) return
      if (subscriber.closed) return tearDown(teardown)
      teardowns.add(teardown)
      // An inner subscription that ends by itself must not be kept.
      if (typeof teardown !== "function") teardown.add?.(() => subscriber.remove(teardown))
    },

    remove(teardown: Teardown): void {
      teardowns.delete(teardown)
    },

    unsubscribe(): void {
      close()
      const thrown = failures.splice(0)
      if (thrown.length > 1) throw new AggregateError(thrown, "Several teardowns of an Observable failed")
      if (thrown.length === 1) throw thrown[0]
    },
  }
  return subscriber
}
