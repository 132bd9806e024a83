// Gives every flow its methods. They live apart from the class so that each family has a file.
import { FlowBase, install, terminals } from "./internal/FlowBase.ts"
import { HotFlow } from "./internal/HotFlow.ts"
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

const families = [
  transformOperators,
  limitOperators,
  distinctOperators,
  emitterOperators,
  errorOperators,
  contextOperators,
  mergeOperators,
  zipOperators,
  concurrentOperators,
  timeOperators,
  windowOperators,
  shareOperators,
  collectOperators,
  terminals(reduceOperators),
  terminals(collectionOperators),
  interopOperators,
  pipeOperator,
]

for (const family of families) install(FlowBase, family)
install(HotFlow, hotOperators)
