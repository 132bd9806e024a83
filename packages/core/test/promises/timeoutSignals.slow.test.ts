import { expect, test } from "vitest"
import { runProcess } from "../support.ts"

test.concurrent.each([
  ["K.runBlocking(AbortSignal.timeout(50), K.awaitCancellation)", "CancellationException TimeoutError"],
  [
    "K.runBlocking(AbortSignal.any([new AbortController().signal, AbortSignal.timeout(50)]), K.awaitCancellation)",
    "CancellationException TimeoutError",
  ],
  [
    "K.runBlocking(() => K.withContext(AbortSignal.timeout(50), K.awaitCancellation))",
    "CancellationException TimeoutError",
  ],
  ["K.runBlocking(new AbortController().signal, K.awaitCancellation)", "DeadlockException undefined"],
  [
    "K.runBlocking(AbortSignal.timeout(50), () => K.withContext(K.NonCancellable, K.awaitCancellation))",
    "DeadlockException undefined",
  ],
  [
    "K.runBlocking(AbortSignal.timeout(1e7), () => 1).then(() => K.runBlocking(K.awaitCancellation))",
    "DeadlockException undefined",
  ],
])("with nothing else pending, %s ends in %s", async (program, ending) => {
  const run = await runProcess(`await ${program}.catch((e) => console.log(e.name, e.cause?.name))`)
  expect(run).toEqual({ code: 0, stdout: `${ending}\n`, stderr: "" })
})
