import type { CoroutineExceptionHandler } from "@korou/core"
import { badArgument } from "@korou/core/utilities"
import { ViewModel } from "@korou/patterns"
import { viewModelDefaults } from "@korou/patterns/internal"
import { useOwned } from "./internal/useOwned.ts"

const EXPECTED = "a function that makes a ViewModel, such as `() => new NotesViewModel()`"

/**
 * The component's view model. `create` is called in the first render, and `clear` when the component
 * is removed; StrictMode's second mount keeps the same one. A failure in its default
 * `viewModelScope` goes to the error boundary. For a new one, give the component a new `key`.
 *
 * ```ts
 * const model = useViewModel(() => new NotesViewModel(api))
 * const notes = useStateFlow(model.notes)
 * ```
 */
export function useViewModel<Model extends ViewModel>(create: () => Model): Model {
  if (typeof create !== "function" || create.prototype instanceof ViewModel)
    throw badArgument("useViewModel", "create", EXPECTED, create)
  return useOwned(
    (handler) => createWith(handler, create),
    (model) => model.clear(),
  )
}

function createWith<Model>(handler: CoroutineExceptionHandler, create: () => Model): Model {
  const { context } = viewModelDefaults
  viewModelDefaults.context = handler
  try {
    const model = create()
    if (model instanceof ViewModel) return model
    throw badArgument("useViewModel", "create's result", "a ViewModel", model)
  } finally {
    viewModelDefaults.context = context
  }
}
