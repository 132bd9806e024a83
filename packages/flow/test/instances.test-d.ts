import {
  Channel,
  Deferred,
  Flow,
  flowOf,
  Job,
  MutableSharedFlow,
  MutableStateFlow,
  SharedFlow,
  StateFlow,
} from "korou"
import { expectTypeOf } from "vitest"

declare const numbers: Flow<number>
declare const anything: Flow<unknown>
declare const value: unknown

if (numbers instanceof StateFlow) expectTypeOf(numbers.value).toEqualTypeOf<number>()
if (numbers instanceof SharedFlow) expectTypeOf(numbers.replayCache).toEqualTypeOf<number[]>()
if (numbers instanceof MutableStateFlow) expectTypeOf(numbers).toEqualTypeOf<MutableStateFlow<number>>()
if (numbers instanceof MutableSharedFlow) expectTypeOf(numbers).toExtend<MutableSharedFlow<number>>()
if (value instanceof Flow) expectTypeOf(value).toEqualTypeOf<Flow<unknown>>()
if (value instanceof StateFlow) expectTypeOf(value.value).toEqualTypeOf<unknown>()

expectTypeOf(anything.filterIsInstance(Job)).toEqualTypeOf<Flow<Job>>()
expectTypeOf(anything.filterIsInstance(Deferred)).toEqualTypeOf<Flow<Deferred<unknown>>>()
expectTypeOf(anything.filterIsInstance(Channel)).toEqualTypeOf<Flow<Channel<unknown>>>()
expectTypeOf(anything.filterIsInstance(StateFlow)).toEqualTypeOf<Flow<StateFlow<unknown>>>()
expectTypeOf(anything.filterIsInstance(MutableStateFlow)).toEqualTypeOf<Flow<MutableStateFlow<unknown>>>()
// @ts-expect-error -- a function that is no type
anything.filterIsInstance(flowOf)

// An element of type void needs no argument.
MutableSharedFlow<void>().emit()
MutableSharedFlow<void>().tryEmit()
export const emitTo = <T>(shared: MutableSharedFlow<T>, value: T) =>
  flowOf(value).onEach(shared.emit).collect(shared)
// @ts-expect-error -- any other does
MutableSharedFlow<number>().emit()
// @ts-expect-error -- and a collector still takes only its own type
flowOf("text").collect(MutableSharedFlow<number>())
