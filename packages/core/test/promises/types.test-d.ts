import { awaitPromise, type Flow, type Suspend } from "korou"
import { expectTypeOf } from "vitest"

declare const promises: Array<Promise<number>>
declare const flowOfPromises: Flow<Promise<number>>

expectTypeOf(promises.map(awaitPromise)).toEqualTypeOf<Array<Suspend<number>>>()
expectTypeOf(flowOfPromises.map(awaitPromise)).toEqualTypeOf<Flow<number>>()
