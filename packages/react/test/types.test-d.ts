import { type CoroutineScope, delay, flowOf, MutableStateFlow } from "korou"
import { ViewModel } from "korou/patterns"
import { useCoroutineScope, useFlow, useLaunchedEffect, useStateFlow, useViewModel } from "korou/react"
import { expectTypeOf } from "vitest"

class Counter extends ViewModel {
  readonly count = MutableStateFlow(0)
}

expectTypeOf(useStateFlow(useViewModel(() => new Counter()).count)).toEqualTypeOf<number>()
expectTypeOf(useFlow(flowOf([1]), [])).toEqualTypeOf<number[]>()
expectTypeOf(useFlow(flowOf(1, 2), null)).toEqualTypeOf<number | null>()
expectTypeOf(useCoroutineScope()).toEqualTypeOf<CoroutineScope>()
useLaunchedEffect(({ launch }) => launch(() => delay(1)), [])

// @ts-expect-error A cold flow has no value.
useStateFlow(flowOf(1))
// @ts-expect-error The dependencies are required.
useLaunchedEffect(() => delay(1))
// @ts-expect-error Only a ViewModel can be cleared.
useViewModel(() => ({}))
// @ts-expect-error The server's value has the state's type.
useStateFlow(MutableStateFlow(0), { serverValue: "0" })
