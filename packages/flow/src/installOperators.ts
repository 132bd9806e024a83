// Gives every flow its methods. They live apart from the class so that each family has a file.
import { extendChannels } from "@korou/channels/internal"
import { FlowBase } from "./cold/FlowBase.ts"
import { install, terminals } from "./cold/methods.ts"
import { ReceivingFlow } from "./concurrent/ReceivingFlow.ts"
import type { Flow } from "./Flow.ts"
import { HotFlow } from "./hot/HotFlow.ts"
import { interopOperators } from "./interop/outbound.ts"
import { concurrentOperators } from "./operators/Concurrent.ts"
import { contextOperators } from "./operators/Context.ts"
import { distinctOperators } from "./operators/Distinct.ts"
import { emitterOperators } from "./operators/Emitters.ts"
import { errorOperators } from "./operators/Errors.ts"
import { limitOperators } from "./operators/Limit.ts"
import { mergeOperators } from "./operators/Merge.ts"
import { pipeOperator } from "./operators/Pipe.ts"
import { hotOperators, shareOperators } from "./operators/Share.ts"
import { timeOperators } from "./operators/Time.ts"
import { transformOperators } from "./operators/Transform.ts"
import { windowOperators } from "./operators/Window.ts"
import { zipOperators } from "./operators/Zip.ts"
import { collectOperators } from "./terminal/Collect.ts"
import { collectionOperators } from "./terminal/Collection.ts"
import { reduceOperators } from "./terminal/Reduce.ts"

/** A family that is left out is a compile error here. */
const flowMethods = <T>(): Omit<Flow<T>, "~korou/Flow"> => ({
  ...transformOperators<T>(),
  ...limitOperators<T>(),
  ...distinctOperators<T>(),
  ...emitterOperators<T>(),
  ...errorOperators<T>(),
  ...contextOperators<T>(),
  ...mergeOperators<T>(),
  ...zipOperators<T>(),
  ...concurrentOperators<T>(),
  ...timeOperators<T>(),
  ...windowOperators<T>(),
  ...shareOperators<T>(),
  ...collectOperators<T>(),
  ...terminals(reduceOperators<T>()),
  ...terminals(collectionOperators<T>()),
  ...interopOperators<T>(),
  ...pipeOperator<T>(),
})

install(FlowBase, flowMethods())
install(HotFlow, hotOperators())

extendChannels({
  consumeAsFlow: (channel) => () => new ReceivingFlow(channel, true),
  receiveAsFlow: (channel) => () => new ReceivingFlow(channel, false),
})
