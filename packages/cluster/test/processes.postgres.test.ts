import { spawn } from "node:child_process"
import { fileURLToPath } from "node:url"
import { startPostgres } from "@korou/local-postgres"
import { async, awaitAll, awaitPromise, delay, runBlocking } from "korou"
import { EntityUnavailableException, withCluster } from "korou/cluster"
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest"
import { workerLogging } from "./fixtures/worker.ts"
import { failureOf } from "./support.ts"

const MEMBER = fileURLToPath(new URL("./fixtures/member.ts", import.meta.url))
const failoverTime = 6000
const worker = workerLogging(() => {})

vi.setConfig({ testTimeout: 120_000 })

let postgres
beforeEach(async () => void (postgres = await startPostgres()))
afterEach(() => postgres.stop())

function start(role) {
  // The engine's own settings would read these.
  const env = { ...process.env, HOST: "127.0.0.99", PORT: "no port" }
  const args = ["--conditions=korou-source", MEMBER, role, postgres.url, String(failoverTime)]
  const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "inherit"] })
  onTestFinished(() => void child.kill("SIGKILL"))
  const member = { child, output: "" }
  child.stdout.on("data", (text) => (member.output += text))
  member.prints = (text) =>
    awaitPromise(vi.waitFor(() => expect(member.output).toContain(text), { timeout: 60_000 }))
  return member
}

const asCaller = (block) => runBlocking(() => withCluster({ database: postgres.url, failoverTime }, block))

/** Two runners, first the one that has the entity. */
function* twoRunners() {
  const first = start("runner")
  yield* first.prints("served by")
  const second = start("runner")
  yield* second.prints("served by")
  // Both have seen the other by now, and a call that is slower than any hand-over ends where the entity stays.
  yield* worker("x").run("work", "settling", 2000)
  const owner = yield* worker("x").run("work", "nothing", 0)
  return owner === first.child.pid ? [first, second] : [second, first]
}

test("a killed runner's flow fails and does not start again, and its call goes to the next", () =>
  asCaller(function* () {
    const [owner, heir] = yield* twoRunners()
    const collecting = async(() => failureOf(worker("x").flow("watch").collect()))
    yield* owner.prints("began flow")
    const calling = async(() => worker("x").run("work", "call", 2000))
    yield* owner.prints("began call")
    owner.child.kill("SIGKILL")
    expect(yield* collecting.await()).toBeInstanceOf(EntityUnavailableException)
    expect(yield* calling.await()).toBe(heir.child.pid)
    expect(heir.output).not.toContain("began flow")
  }))

test("a runner that wakes after its lease has run out begins none of its waiting calls", () =>
  asCaller(function* () {
    const [owner, heir] = yield* twoRunners()
    const calls = [
      async(() => worker("x").run("work", "first", 2000)),
      async(() => worker("x").run("work", "second", 0)),
    ]
    yield* owner.prints("began first")
    yield* delay(200)
    owner.child.kill("SIGSTOP")
    expect(yield* awaitAll(calls)).toEqual([heir.child.pid, heir.child.pid])
    owner.child.kill("SIGCONT")
    yield* owner.prints("ended first")
    owner.child.kill("SIGTERM")
    yield* awaitPromise(new Promise((resolve) => owner.child.once("close", resolve)))
    expect(owner.output).not.toContain("began second")
  }))

test("a caller that is killed has its call and its flow cancelled", () =>
  runBlocking(function* () {
    const runner = start("runner")
    yield* runner.prints("served by")
    const caller = start("caller")
    for (const line of ["began call", "began flow"]) yield* runner.prints(line)
    caller.child.kill("SIGKILL")
    for (const line of ["ended call", "ended flow"]) yield* runner.prints(line)
  }))
