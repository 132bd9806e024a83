import {
  callbackFlow,
  Channel,
  CompletableDeferred,
  type Flow,
  type ReceiveChannel,
  select,
  type Suspend,
  suspendCancellableCoroutine,
  withTimeout,
} from "korou"
import { connect, type Link, type Reply, type Request } from "./sdk.ts"

/** Turns the SDK's callbacks into calls that suspend until their own reply comes. */
export class Bridge {
  /** With no buffer, a call that gives up before its turn is never sent. */
  private readonly outgoing = Channel<Request>()
  private readonly waiting = new Map<number, CompletableDeferred<Reply>>()
  private readonly ended = CompletableDeferred<Error>()
  private readonly timeout: number
  private nextId = 1

  constructor(timeout: number) {
    this.timeout = timeout
  }

  /** Holds the link until it breaks or the caller is cancelled. Either way, every call then fails at once. */
  *run(port: number, onUnexpected: (reply: Reply) => void): Suspend<void> {
    try {
      yield* exchange(port, this.outgoing)
        .catch((cause) => void this.ended.complete(new Error("The link broke", { cause })))
        .collect((reply) => {
          if (!this.waiting.get(reply.id)?.complete(reply)) onUnexpected(reply)
        })
    } finally {
      this.ended.complete(new Error("The link is closed"))
    }
  }

  /** The device's answer. It throws the device's refusal, the link's end, or `TimeoutCancellationException`. */
  *call(command: string): Suspend<string> {
    const request = { id: this.nextId++, command }
    const reply = CompletableDeferred<Reply>()
    const { outgoing, ended } = this
    this.waiting.set(request.id, reply)
    try {
      return yield* withTimeout(this.timeout, function* () {
        yield* select(
          outgoing.onSend(request, () => {}),
          ended.onAwait(raise),
        )
        return yield* select(
          reply.onAwait(({ ok, text }) => (ok ? text : raise(new Error(text)))),
          ended.onAwait(raise),
        )
      })
    } finally {
      this.waiting.delete(request.id)
    }
  }
}

function raise(error: Error): never {
  throw error
}

/** The replies of a link that sends `requests`, and is open while the flow is collected. */
function exchange(port: number, requests: ReceiveChannel<Request>): Flow<Reply> {
  const replies = callbackFlow<Reply>(function* ({ trySend, close, launch, awaitClose }) {
    const link = connect(port, {
      onOpen: () => launch(() => requests.forEach((request) => send(link, request))),
      onReply: trySend,
      onClose: (error) => close(error ?? new Error("The device hung up")),
    })
    yield* awaitClose(() => link.close())
  })
  // A callback cannot wait for room, and the default buffer would drop part of a burst.
  return replies.buffer(Channel.UNLIMITED)
}

/** Waits until the request has left. If it cannot, the link closes and `onClose` gives the reason. */
function send(link: Link, request: Request): Suspend<void> {
  return suspendCancellableCoroutine<void>(({ resume }) => link.send(request, () => resume()))
}
