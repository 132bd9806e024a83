import * as Context from "effect/Context"
import {
  actor,
  async,
  Channel,
  type ChannelResult,
  CoroutineName,
  CoroutineScope,
  delay,
  Mutex,
  onTimeout,
  produce,
  race,
  type ReceiveChannel,
  ReentrantMutex,
  select,
  selectUnbiased,
  Semaphore,
  type SendChannel,
  type Suspend,
  ticker,
  whileSelect,
} from "korou"
import { runTest } from "korou/test"
import { expectTypeOf } from "vitest"

class Db extends Context.Service<Db, { readonly rows: number }>()("Db") {}

const numbers = Channel<number>(Channel.BUFFERED)
const words = Channel({ capacity: 1, onUndeliveredElement: (word: string) => console.log(word) })
expectTypeOf(words).toEqualTypeOf<Channel<string>>()
expectTypeOf(numbers.receive()).toEqualTypeOf<Suspend<number>>()
expectTypeOf(numbers.tryReceive()).toEqualTypeOf<ChannelResult<number>>()
expectTypeOf(numbers.tryReceive().getOrElse(() => "none")).toEqualTypeOf<number | string>()
expectTypeOf(numbers.consumeTo(new Set<number | null>())).toEqualTypeOf<Suspend<Set<number | null>>>()
expectTypeOf(numbers.consume((channel) => channel.receive())).toEqualTypeOf<Suspend<number>>()
expectTypeOf(
  numbers.forEach(function* () {
    yield* Db
  }),
).toEqualTypeOf<Suspend<void, Db>>()
expectTypeOf(numbers.forEach((n) => [n])).toEqualTypeOf<Suspend<void>>()
expectTypeOf(numbers).toExtend<AsyncIterable<number>>()
Channel<void>().send()

expectTypeOf(numbers).toExtend<ReceiveChannel<number | string>>()
expectTypeOf(numbers).toExtend<SendChannel<1>>()
expectTypeOf<SendChannel<number>>().not.toExtend<SendChannel<number | string>>()
expectTypeOf<ReceiveChannel<number>>().not.toExtend<ReceiveChannel<1>>()
// @ts-expect-error -- the wrong element type
numbers.send("one")
// @ts-expect-error -- the wrong collection
numbers.consumeTo(new Set<string>())

const produced = produce<number>(function* ({ send, awaitClose, launch }) {
  launch(() => send(1))
  // @ts-expect-error -- the wrong element type
  yield* send("one")
  yield* awaitClose()
})
expectTypeOf(produced).toEqualTypeOf<ReceiveChannel<number>>()
expectTypeOf(produced).not.toHaveProperty("send")
produce<number>({ capacity: 2, context: CoroutineName("source") }, ({ send }) => send(1))
CoroutineScope().produce<number>(CoroutineName("source"), 2, ({ send }) => send(1))
export const fromReturnType: ReceiveChannel<string> = produce(function* ({ send }) {
  expectTypeOf(send).parameter(0).toEqualTypeOf<string>()
})
// @ts-expect-error -- nothing can cancel an async function
produce<number>(async () => {})

void runTest(function* ({ actor: inScope }) {
  const mailbox = inScope<string>(({ forEach }) => forEach((word) => word.length))
  expectTypeOf(mailbox).toEqualTypeOf<SendChannel<string>>()
})
expectTypeOf(actor<number>(1, ({ channel }) => channel.toList())).not.toHaveProperty("receive")
expectTypeOf(ticker("1 second")).toEqualTypeOf<ReceiveChannel<void>>()

expectTypeOf(
  select(
    numbers.onReceive((n) => n + 1),
    words.onReceiveCatching(function* (result) {
      yield* delay(1)
      return result.getOrThrow()
    }),
    numbers.isEmpty && async(() => 1n).onAwait((n) => Promise.resolve(n)),
    onTimeout(5, () => null),
  ),
).toEqualTypeOf<Suspend<number | string | bigint | null>>()
expectTypeOf(selectUnbiased(...[numbers].map((each) => each.onReceive(String)))).toEqualTypeOf<
  Suspend<string>
>()
whileSelect(
  numbers.onReceive((n) => n > 0),
  onTimeout(1, function* () {
    return false
  }),
)
whileSelect(() => [numbers.onSend(1, () => true)])
// @ts-expect-error -- a block must say whether to go on
whileSelect(numbers.onReceive(() => {}))
// @ts-expect-error -- a call is no clause
select(numbers.receive())

expectTypeOf(
  race(
    () => numbers.receive(),
    function* ({ launch }) {
      launch(() => {})
      return "late"
    },
  ),
).toEqualTypeOf<Suspend<number | string>>()
expectTypeOf(
  race(
    function* () {
      return (yield* Db).rows
    },
    () => words.receive(),
  ),
).toEqualTypeOf<Suspend<number | string, Db>>()
// @ts-expect-error -- nothing can cancel an async function
race(async () => 1)

expectTypeOf(Mutex().withLock(() => 1 + 1)).toEqualTypeOf<Suspend<number>>()
expectTypeOf(Mutex().withLock("owner", () => words.receive())).toEqualTypeOf<Suspend<string>>()
expectTypeOf(Semaphore(1).withPermit(async () => [1])).toEqualTypeOf<Suspend<number[]>>()
expectTypeOf(
  ReentrantMutex().withLock(function* () {
    return (yield* Db).rows
  }),
).toEqualTypeOf<Suspend<number, Db>>()
