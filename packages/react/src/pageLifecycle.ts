import { Lifecycle, LifecycleRegistry } from "@korou/patterns"

/** The little of a window that is used here, so that the package needs no DOM types. */
interface Page {
  readonly document?: EventTarget & { readonly visibilityState: string; hasFocus(): boolean }
  addEventListener(type: string, listener: () => void): void
}

let shared: Lifecycle | undefined

/**
 * The life cycle of the page, as Android's `ProcessLifecycleOwner` has one for an app: `CREATED` while
 * it is hidden, `STARTED` while it is visible, and `RESUMED` while it also has the focus. It is
 * never destroyed, and where there is no page it stays `CREATED`.
 *
 * ```ts
 * useLaunchedEffect(() => pageLifecycle().repeatOnLifecycle(Lifecycle.State.STARTED, poll), [])
 * ```
 */
export function pageLifecycle(): Lifecycle {
  return (shared ??= follow(globalThis as unknown as Page))
}

function follow(page: Page): Lifecycle {
  const { CREATED, STARTED, RESUMED } = Lifecycle.State
  const lifecycle = LifecycleRegistry()
  const { document } = page
  const update = (): void => {
    lifecycle.currentState =
      document?.visibilityState !== "visible" ? CREATED : document.hasFocus() ? RESUMED : STARTED
  }
  update()
  if (document === undefined) return lifecycle
  document.addEventListener("visibilitychange", update)
  page.addEventListener("focus", update)
  page.addEventListener("blur", update)
  return lifecycle
}
