// One request of a random program. Requests share locks, a channel, a promise and a scope, and cancel each other.
import * as Effect from "effect/Effect"
import * as Semaphore from "effect/Semaphore"
import * as K from "korou"

const mutex = K.Mutex()
const permits = Semaphore.makeUnsafe(1)
const channel = K.Channel()
const state = K.MutableStateFlow(0)
const sharedScope = K.CoroutineScope(K.SupervisorJob())
const limited = K.Dispatchers.Default.limitedParallelism(1)
const victims = new Set()

class ByTimer extends K.CoroutineDispatcher {
  constructor(check) {
    super()
    this.check = check
  }

  dispatch(_context, block) {
    this.check("a dispatcher")
    setTimeout(() => block.run(), 0)
  }
}

const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis))

const STEPS = {
  delay: ({ below }) => K.delay(below(4)),
  yieldNow: () => K.yieldNow(),
  lock: ({ below }) => mutex.withLock(() => K.delay(below(2))),
  send: () => K.withTimeoutOrNull(5, () => channel.send(1)),
  receive: () => K.withTimeoutOrNull(5, () => channel.receive()),
  publish: () => state.emit(state.value + 1),
  observe: ({ check }) => K.withTimeoutOrNull(5, () => state.collect(() => check("a collector"))),
  promise: ({ below }) => K.awaitPromise(pause(below(4))),
  sleep: ({ below }) => Effect.sleep(below(3)),
  permit: ({ check, effectsKeepStores }) =>
    permits.withPermits(1)(
      Effect.andThen(
        Effect.sync(() => effectsKeepStores && check("an Effect")),
        Effect.sleep(1),
      ),
    ),
  *cancelAnother({ below }) {
    ;[...victims][below(victims.size)]?.cancel()
  },
  *listen({ check }) {
    K.currentCoroutineContext().job.signal.addEventListener("abort", () => check("a job's signal"))
  },
  abortable: ({ check }) =>
    K.awaitPromise((signal) => {
      signal.addEventListener("abort", () => check("a promise's signal"))
      return pause(4)
    }),
  continuation: ({ check }) =>
    K.withTimeoutOrNull(4, () =>
      K.suspendCancellableCoroutine((each) => each.invokeOnCancellation(() => check("invokeOnCancellation"))),
    ),
  *undelivered({ check }) {
    const own = K.Channel({ onUndeliveredElement: () => check("onUndeliveredElement") })
    own.invokeOnClose(() => check("invokeOnClose"))
    victims.add(own)
    try {
      yield* K.withTimeoutOrNull(4, () => own.send(1))
    } finally {
      victims.delete(own)
    }
  },
  *plainJob({ check }) {
    const job = K.Job()
    job.signal.addEventListener("abort", () => check("a plain job's signal"))
    job.invokeOnCompletion(() => check("invokeOnCompletion"))
    victims.add(job)
    try {
      yield* K.withTimeoutOrNull(4, () => job.join())
    } finally {
      victims.delete(job)
    }
  },
  *task({ check }) {
    K.Dispatchers.Default.dispatch(K.EmptyCoroutineContext, { run: () => check("a dispatched task") })
  },
}

/**
 * Runs the program of `seed`. `isOwn` says whether the running code is in this request. Resolves to the
 * places that were checked, and those of them that were not.
 */
export async function randomRequest(seed, isOwn, { effectsKeepStores = true } = {}) {
  const checked = new Set()
  const strayed = new Set()
  const check = (place) => void (isOwn() ? checked : strayed).add(place)
  const below = (limit) => (seed = (seed * 48_271 + 11) % 2_147_483_647) % limit
  const pick = (choices) => choices[below(choices.length)]
  const dispatchers = [K.Dispatchers.Default, K.Dispatchers.Unconfined, limited, new ByTimer(check)]

  function* steps() {
    for (let count = 0; count < 6; count++) {
      const [name, step] = pick(Object.entries(STEPS))
      try {
        yield* step({ below, check, effectsKeepStores })
      } finally {
        check(`after ${name}`)
      }
    }
  }

  await K.runBlocking(function* (scope) {
    const jobs = Array.from({ length: 4 }, () => pick([scope, sharedScope]).launch(pick(dispatchers), steps))
    for (const job of jobs) victims.add(job)
    yield* K.joinAll(jobs)
    for (const job of jobs) victims.delete(job)
  })
  return { checked: [...checked], strayed: [...strayed] }
}

/** How many places a few hundred requests should check between them. */
export const PLACES = Object.keys(STEPS).length + 11
