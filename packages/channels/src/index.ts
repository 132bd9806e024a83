export { actor, type ActorScope } from "./actor.ts"
export { BufferOverflow } from "./BufferOverflow.ts"
export { Channel, type ChannelOptions } from "./Channel.ts"
export type { ChannelResult } from "./ChannelResult.ts"
export {
  ClosedReceiveChannelException,
  ClosedSendChannelException,
  UndeliveredElementException,
} from "./exceptions.ts"
export { type ChannelCoroutineOptions, produce, type ProducerScope } from "./produce.ts"
export type { ChannelIterator, ReceiveChannel } from "./ReceiveChannel.ts"
export { onTimeout, select, selectUnbiased, whileSelect } from "./select.ts"
export type { SendChannel } from "./SendChannel.ts"
export { Mutex } from "./Mutex.ts"
export { race } from "./race.ts"
export { ReadWriteMutex } from "./ReadWriteMutex.ts"
export { ReentrantMutex } from "./ReentrantMutex.ts"
export { Semaphore } from "./Semaphore.ts"
export { ticker, TickerMode, type TickerOptions } from "./ticker.ts"
