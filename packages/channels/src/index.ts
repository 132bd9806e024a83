export { actor, type ActorBuilder, type ActorScope } from "./builders/actor.ts"
export { BufferOverflow } from "./channel/BufferOverflow.ts"
export { Channel, type ChannelOptions } from "./channel/Channel.ts"
export type { ChannelResult } from "./channel/ChannelResult.ts"
export {
  ClosedReceiveChannelException,
  ClosedSendChannelException,
  UndeliveredElementException,
} from "./channel/exceptions.ts"
export {
  type ChannelCoroutineOptions,
  produce,
  type ProduceBuilder,
  type ProducerScope,
} from "./builders/produce.ts"
export { type ChannelIterator, ReceiveChannel } from "./channel/ReceiveChannel.ts"
export { onTimeout, select, selectUnbiased, whileSelect } from "./select/select.ts"
export { SendChannel } from "./channel/SendChannel.ts"
export { Mutex } from "./sync/Mutex.ts"
export { race } from "./select/race.ts"
export { ReadWriteMutex } from "./sync/ReadWriteMutex.ts"
export { ReentrantMutex } from "./sync/ReentrantMutex.ts"
export { Semaphore } from "./sync/Semaphore.ts"
export { ticker, TickerMode, type TickerOptions } from "./builders/ticker.ts"
