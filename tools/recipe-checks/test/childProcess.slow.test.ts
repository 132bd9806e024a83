import { subscribe, unsubscribe } from "node:diagnostics_channel"
import { CompletableDeferred, delay, launch, runBlocking } from "korou"
import { exploreCancellations } from "korou/test"
import { expect, onTestFinished, test } from "vitest"
import { importRecipe } from "./page.ts"

const { linesOf } = await importRecipe("A child process as a flow of lines")

const node = (source) => linesOf(process.execPath, ["-e", source])
const IDLE = "console.log(String(process.pid)); setInterval(() => {}, 1000)"
const expectGone = (pid) => expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH")

test("a slow collector gets every line of a process that has long exited", async () => {
  const lines = node("for (let n = 0; n < 30000; n++) console.log('line ' + n); process.stdout.write('last')")
  const seen = await runBlocking(() => lines.onEach((line) => delay(line === "line 0" ? 500 : 0)).toList())
  expect(seen).toEqual([...Array.from({ length: 30_000 }, (_, n) => `line ${n}`), "last"])
})

test("a bad exit code, or a program that is missing, fails the flow", async () => {
  await expect(runBlocking(() => node("process.exitCode = 3").toList())).rejects.toThrow("ended with 3")
  await expect(runBlocking(() => linesOf("./no-such-program", []).toList())).rejects.toThrow("ENOENT")
})

test("the process is gone once the collector has stopped early", async () => {
  expectGone(await runBlocking(() => node(IDLE).first()))
})

test("an idle process is gone once the collector has been cancelled", () =>
  runBlocking(function* () {
    const pid = CompletableDeferred()
    const job = launch(() => node(IDLE).collect((line) => pid.complete(line)))
    yield* pid.await()
    yield* job.cancelAndJoin()
    expectGone(pid.getCompleted())
  }))

test("the process is gone wherever the collector is cancelled", async () => {
  const children = []
  const note = ({ process }) => children.push(process)
  subscribe("child_process", note)
  onTestFinished(() => unsubscribe("child_process", note))
  const check = () => children.forEach(({ pid }) => expectGone(pid))
  await exploreCancellations({ check, realTime: true }, () =>
    linesOf("sh", ["-c", "echo up; exec sleep 600"]).first(),
  )
  expect(children.length).toBeGreaterThan(3)
})
