import { HiddenElement } from "@korou/core/kernel"

/** Marks background work, such as the coroutines of `backgroundScope`, which `advanceUntilIdle` does not wait for. */
export class BackgroundElement extends HiddenElement {}
