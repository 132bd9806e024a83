import { expect, test } from "vitest"
import { post, read, startAccounts } from "./program.ts"

test("in one process it keeps accounts, refuses bad entries, streams changes, and ends on SIGTERM", async () => {
  const program = await startAccounts([])
  const events = (await fetch(`${program.url}/accounts/savings/events`)).body.pipeThrough(
    new TextDecoderStream(),
  )
  expect(await post(program, "savings", { amount: 500, memo: "'); DROP TABLE entries; --" })).toMatchObject({
    status: 201,
    entries: 1,
    balance: 500,
  })

  const withdrawals = await Promise.all(
    Array.from({ length: 8 }, () => post(program, "savings", { amount: -100 })),
  )
  expect(withdrawals.map(({ status }) => status).toSorted()).toEqual([201, 201, 201, 201, 201, 409, 409, 409])
  for (const entry of [{}, { amount: 0.5 }, { amount: "1" }, { amount: 1e10 }, { amount: 1, memo: 7 }, null])
    expect((await post(program, "savings", entry)).status).toBe(400)
  expect((await post(program, "a%20b", { amount: 1 })).status).toBe(400)
  expect(await read(program, "savings")).toMatchObject({ entries: 6, balance: 0 })

  let streamed = ""
  for await (const text of events) if ((streamed += text).includes('{"entries":6,"balance":0}')) break
  expect(streamed).toContain('{"entries":6,"balance":0}')
  program.child.kill("SIGTERM")
  expect(await program.exited).toBe(143)
})
