import type { ServerResponse } from "node:http"
import { IllegalStateException } from "@korou/core"
import { detached, type JobNode } from "@korou/core/kernel"
import { show } from "@korou/core/utilities"

/** A framework's callback that hands the request, or an error, to whatever comes next. */
export type Next = (error?: unknown) => void

/** How a framework hears what became of one call of a handler. As it stands, it is `node:http`, which hears nothing. */
export class Exchange {
  readonly response: ServerResponse
  /** What the framework gave the handler as its response. */
  readonly reply: object
  /** Whether the response is another's to finish, as it is once the block has called `next`. */
  hasPassedOn = false

  constructor(response: ServerResponse, reply: object = response) {
    this.response = response
    this.reply = reply
  }

  /** What the handler returns to the framework. */
  get promise(): Promise<unknown> | undefined {
    return undefined
  }

  /** `next` as the block gets it. What it runs is no part of the block's coroutine. */
  passOnThrough(next: Next): Next {
    return (error) => {
      this.hasPassedOn = true
      detached(next, error)
    }
  }

  /** Has `job` cancelled when the framework stops waiting for it. */
  watchDeadline(_job: JobNode): void {}

  /** The block has returned, though its children may still run. */
  onReturn(_answer: unknown): void {}

  /** Whether `answer` is the whole response, which then needs nothing more of the block. */
  isWhole(_answer: unknown): boolean {
    return false
  }

  /** The block and its children have completed. */
  succeed(_answer: unknown): void {}

  /** Offers a failure to the framework's error handlers, and says whether they took it. */
  fail(_failure: unknown): boolean {
    return false
  }

  /** The response has been dealt with behind the framework's back, and it must go no further. */
  abandon(_cause: unknown): void {}
}

/** Express, Connect and others that take an error through `next`. */
export class ExpressExchange extends Exchange {
  private readonly next: Next

  constructor(response: ServerResponse, next: Next) {
    super(response)
    this.next = next
  }

  override fail(failure: unknown): boolean {
    // `next` would take a falsy value for no error at all.
    this.next(
      failure || new IllegalStateException(`A request handler threw ${show(failure)}`, { cause: failure }),
    )
    return true
  }
}
