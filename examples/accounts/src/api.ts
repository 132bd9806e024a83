import express, { type Express, type NextFunction, type Request, type Response } from "express"
import { requestHandler, sendEvents } from "korou/node"
import type { Account } from "./entities.ts"

type AccountRequest = Request<{ id: string }>

const LARGEST_AMOUNT = 1_000_000_000
const LONGEST_MEMO = 200

// By name, because an error of our own that comes from another process has lost its class.
const STATUS_OF: Readonly<Record<string, number>> = {
  InsufficientFunds: 409,
  MailboxFullException: 429,
  DatabaseError: 503,
  EntityUnavailableException: 503,
}

class BadRequest extends Error {
  readonly status = 400
}

/** The HTTP API. Any process answers for any account. */
export function accountsApi(account: Account): Express {
  const accountOf = ({ params: { id } }: AccountRequest): ReturnType<Account> => {
    if (/^[\w.-]{1,64}$/.test(id)) return account(id)
    throw new BadRequest("An account's name is up to 64 letters, digits, dots, dashes and underscores.")
  }
  const app = express()

  app.get(
    "/accounts/:id",
    requestHandler(function* (request: AccountRequest, response: Response) {
      response.json(yield* accountOf(request).run("read"))
    }),
  )

  app.post(
    "/accounts/:id/entries",
    express.json({ type: () => true }),
    requestHandler(function* (request: AccountRequest, response: Response) {
      const { amount, memo } = readEntry(request.body)
      response.status(201).json(yield* accountOf(request).run("post", amount, memo))
    }),
  )

  app.get(
    "/accounts/:id/events",
    requestHandler(function* (request: AccountRequest, response: Response) {
      yield* sendEvents(
        response,
        accountOf(request)
          .flow("watch")
          .map((statement) => JSON.stringify(statement)),
      )
    }),
  )

  return app.use(answerFailure)
}

function readEntry(body: unknown): { amount: number; memo: string } {
  const { amount, memo = "" } = Object(body) as Record<string, unknown>
  if (typeof amount !== "number" || !Number.isInteger(amount) || Math.abs(amount) > LARGEST_AMOUNT)
    throw new BadRequest(`amount must be a whole number of cents, at most ${LARGEST_AMOUNT} either way.`)
  if (typeof memo !== "string" || memo.length > LONGEST_MEMO || memo.includes("\0"))
    throw new BadRequest(`memo must be text of at most ${LONGEST_MEMO} characters.`)
  return { amount, memo }
}

function answerFailure(
  failure: Error & { status?: number },
  _request: Request,
  response: Response,
  next: NextFunction,
): void {
  const status = STATUS_OF[failure.name] ?? failure.status
  if (status === undefined) next(failure)
  // An event stream whose account has moved. A browser connects again by itself.
  else if (response.headersSent) response.end()
  else response.status(status).json({ error: failure.message })
}
