import { setTimeout as sleep } from "node:timers/promises"
import * as PgClient from "@effect/sql-pg/PgClient"
import { startPostgres } from "@korou/local-postgres"
import { Effect, Redacted } from "effect"
import { expect, onTestFinished, test, vi } from "vitest"
import { linkTo } from "./linkTo.ts"
import { ACCOUNTS, patiently, post, settledOwners, startAccounts } from "./program.ts"

const CALLS = 2000
const CALLS_BEFORE_THE_FAULT = 500
const CALLERS = 24
/** The default, which the program uses. */
const FAILOVER_TIME = 10_000
/** As docs/cluster.md states it. */
const MARGIN = 4000
/** A call is given up 5 seconds past `failoverTime`. Before that it may have waited for another's 5-second query. */
const LONGEST_CALL = 30_000

/** Three runners of the accounts program on a database of their own, and the calls made to them. */
class Experiment {
  calls = []

  static async start() {
    const postgres = await startPostgres()
    onTestFinished(() => postgres.stop())
    const runners = await Promise.all(
      [0, 1, 2].map(async () => {
        const link = await linkTo(postgres)
        return Object.assign(await startAccounts(["--database", link.url]), { link })
      }),
    )
    const owners = await settledOwners(runners[0], 3)
    // The runner with the most to lose.
    const [victim, ...survivors] = runners.toSorted(
      (a, b) => owners.filter((pid) => pid === b.pid).length - owners.filter((pid) => pid === a.pid).length,
    )
    const victimsAccount = ACCOUNTS[owners.indexOf(victim.pid)]
    return Object.assign(new Experiment(), { postgres, runners, victim, survivors, victimsAccount })
  }

  /** Makes one deposit, with a memo of its own. A call that hangs fails the test. */
  async deposit(account, memo = `call ${this.calls.length}`) {
    const number = this.calls.length
    const call = { account, memo, amount: 1 + (number % 97) }
    this.calls.push(call)
    const answer = await post(this.survivors[number % 2], account, call, AbortSignal.timeout(LONGEST_CALL))
    expect(answer.status, answer.error).toBeOneOf([201, 503])
    call.answer = answer
    // As a client would. Else an outage could use up all the calls in a moment.
    if (answer.status === 503) await sleep(500)
    return answer.status === 201
  }

  /** Makes the calls, and runs `fault` among them. */
  async run(fault) {
    let made = 0
    const due = Promise.withResolvers()
    const caller = async () => {
      while (made < CALLS) {
        if (++made === CALLS_BEFORE_THE_FAULT) due.resolve()
        await this.deposit(ACCOUNTS[made % ACCOUNTS.length])
      }
    }
    await Promise.all([due.promise.then(fault), ...Array.from({ length: CALLERS }, caller)])
    await this.checkLedger()
  }

  /** Checks how long it takes from now until every account has taken a deposit. */
  async expectServedWithin(limit, title) {
    const start = performance.now()
    await Promise.all(
      ACCOUNTS.map(async (account) => {
        while (!(await this.deposit(account)));
      }),
    )
    const millis = Math.round(performance.now() - start)
    console.log(`${title}: every account was served again after ${millis} ms`)
    expect(millis).toBeLessThan(limit)
  }

  get unacknowledged() {
    return this.calls.filter(({ answer }) => answer.status !== 201)
  }

  async checkLedger() {
    const rows = await PgClient.PgClient.use(
      (sql) => sql`SELECT * FROM entries ORDER BY account, number`,
    ).pipe(Effect.provide(PgClient.layer({ url: Redacted.make(this.postgres.url) })), Effect.runPromise)
    const byMemo = Map.groupBy(rows, ({ memo }) => memo)
    for (const { account, memo, amount, answer } of this.calls) {
      const counted = (byMemo.get(memo) ?? []).map((row) => [
        row.account,
        ...[row.amount, row.number, row.balance].map(Number),
      ])
      if (answer.status === 201)
        expect(counted, memo).toEqual([[account, amount, answer.entries, answer.balance]])
      else expect(counted.length, memo).toBeLessThanOrEqual(1)
    }
    for (const entries of Map.groupBy(rows, ({ account }) => account).values()) {
      let balance = 0n
      expect(entries.map((row) => [row.number, row.balance])).toEqual(
        entries.map((row, index) => [BigInt(index + 1), (balance += BigInt(row.amount))]),
      )
    }
    console.log(
      `${this.calls.length} calls, ${this.unacknowledged.length} of them not acknowledged, ${rows.length} entries`,
    )
  }

  /** Collects the events of one of the victim's accounts. `ended` is set when the stream ends. */
  async watchVictimsAccount() {
    const response = await fetch(`${this.survivors[0].url}/accounts/${this.victimsAccount}/events`)
    const reader = response.body.getReader()
    await reader.read()
    const stream = { ended: false }
    void (async () => {
      while (!(await reader.read()).done);
    })()
      .catch(() => {})
      .finally(() => (stream.ended = true))
    return stream
  }
}

vi.setConfig({ testTimeout: 240_000 })

test("SIGKILL, just after a deposit was written", async () => {
  const experiment = await Experiment.start()
  const { victim, victimsAccount } = experiment
  const stream = await experiment.watchVictimsAccount()
  await experiment.run(async () => {
    // This one is certain to run twice, and only its call id keeps it from counting twice.
    const written = victim.link.withholdAnswerTo("the last words")
    const resent = experiment.deposit(victimsAccount, "the last words")
    await written
    expect(stream.ended).toBe(false)
    victim.child.kill("SIGKILL")
    await Promise.all([resent, experiment.expectServedWithin(FAILOVER_TIME + MARGIN, "SIGKILL")])
  })
  expect(experiment.unacknowledged).toEqual([])
  expect(stream.ended).toBe(true)
})

test("SIGTERM", async () => {
  const experiment = await Experiment.start()
  await experiment.run(() => {
    experiment.victim.child.kill("SIGTERM")
    return experiment.expectServedWithin(FAILOVER_TIME, "SIGTERM")
  })
  expect(experiment.unacknowledged).toEqual([])
  expect(await experiment.victim.exited).toBe(143)
})

test("a pause past the lease", async () => {
  const experiment = await Experiment.start()
  const { victim, survivors } = experiment
  const stream = await experiment.watchVictimsAccount()
  await experiment.run(async () => {
    victim.child.kill("SIGSTOP")
    await Promise.all([
      experiment.expectServedWithin(FAILOVER_TIME + MARGIN, "SIGSTOP"),
      sleep(FAILOVER_TIME + 1000),
    ])
    expect(stream.ended).toBe(true)
    victim.child.kill("SIGCONT")
    await settledOwners(survivors[0], 3)
  })
  expect(experiment.unacknowledged).toEqual([])
})

test("one runner's network to the database falls silent", async () => {
  const experiment = await Experiment.start()
  const { victim, survivors } = experiment
  await experiment.run(async () => {
    victim.link.silence()
    await experiment.expectServedWithin(FAILOVER_TIME + MARGIN, "One runner cut off")
    victim.link.restore()
    await settledOwners(survivors[0], 3)
  })
})

test("the database is gone for longer than the lease", async () => {
  const experiment = await Experiment.start()
  const { runners, survivors } = experiment
  await experiment.run(async () => {
    for (const { link } of runners) link.reset()
    await vi.waitUntil(
      () =>
        experiment.calls.some(({ answer }) =>
          answer?.error?.includes("no runner has served it for 15 seconds"),
        ),
      patiently,
    )
    for (const { link } of runners) link.restore()
    await experiment.expectServedWithin(FAILOVER_TIME + MARGIN, "The database is back")
    await settledOwners(survivors[0], 3)
  })
})

test("a runner that cannot reach the database still ends on SIGTERM", async () => {
  const postgres = await startPostgres()
  onTestFinished(() => postgres.stop())
  const link = await linkTo(postgres)
  const runner = await startAccounts(["--database", link.url])
  expect((await post(runner, "savings", { amount: 1 })).status).toBe(201)
  link.silence()
  runner.child.kill("SIGTERM")
  await vi.waitUntil(() => runner.child.exitCode !== null, { timeout: 3 * FAILOVER_TIME })
  expect(runner.child.exitCode).toBe(143)
})
