import { Channel, delay, produce, supervisorScope, suspendCancellableCoroutine } from "korou"
import { runTest } from "korou/test"
import { expect, test } from "vitest"

const suspending = () => delay(1)

function full(onUndeliveredElement) {
  const channel = Channel(1, onUndeliveredElement)
  channel.trySend(1)
  return channel
}

function closedWith(handler) {
  const channel = Channel()
  channel.invokeOnClose(handler)
  channel.close()
  return channel
}

const refusal = (name) => `${name} must be a plain function`

test.each([
  ["onSuccess: action", () => full().tryReceive().onSuccess(suspending)],
  ["onFailure: action", () => Channel().tryReceive().onFailure(suspending)],
  [
    "onClosed: action",
    () =>
      closedWith(() => {})
        .tryReceive()
        .onClosed(suspending),
  ],
  ["invokeOnClose: handler", () => closedWith(suspending)],
])("a suspending call that %s returns is refused, not dropped", (name, use) => {
  expect(use).toThrow(refusal(name))
})

const causedBy = (name) => ({ cause: { message: expect.stringContaining(refusal(name)) } })

test("so is that of onUndeliveredElement", async () => {
  await expect(async () => full(suspending).cancel()).rejects.toMatchObject(causedBy("onUndeliveredElement"))
})

test("so is that of awaitClose", async () => {
  function* body() {
    yield* supervisorScope(() =>
      produce(function* ({ close, awaitClose }) {
        close()
        yield* awaitClose(suspending)
      }).toList(),
    )
  }
  await expect(runTest(body)).rejects.toThrow(refusal("awaitClose: block"))
})

test("so is that of invokeOnCancellation", async () => {
  function* body() {
    try {
      yield* suspendCancellableCoroutine(({ invokeOnCancellation, cancel }) => {
        invokeOnCancellation(suspending)
        cancel()
      })
    } catch {}
  }
  await expect(runTest(body)).rejects.toMatchObject(causedBy("invokeOnCancellation: handler"))
})
