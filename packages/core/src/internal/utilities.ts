// Argument checks, data structures and the host's timers, none of which knows of a job.
export { badArgument, checkCount, checkFunction, checkOptions, show, toMillis } from "../support/checks.ts"
export { Deque } from "../support/Deque.ts"
export { KorouException, nameException } from "../support/exceptions.ts"
export {
  afterHostTurn,
  captureAsyncScope,
  type HostTimer,
  now,
  startHostTimer,
  stopHostTimer,
} from "../support/host.ts"
export { type InstanceCheck, recognizing } from "../support/instanceCheck.ts"
export { type Linked, LinkedList } from "../support/LinkedList.ts"
export { isError, isPlainObject } from "../support/realms.ts"
export { checkPlainCallback, refuseDroppedWork, refuseSuspension } from "../suspension/callbacks.ts"
export { generatorPrototype, isGenerator, isObject, isThenable } from "../suspension/lambda.ts"
export { isOptionsObject } from "../coroutine/builders.ts"
