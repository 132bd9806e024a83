import { awaitPromise, joinAll, launch, type Suspend } from "korou"
import { runMain } from "korou/node"
import { suspendRunCatching } from "korou/patterns"
import { describe, printable, readArguments, wholeNumber } from "../commandLine.ts"
import { Bridge } from "./Bridge.ts"
import { COMMANDS, startDemoDevice } from "./demoDevice.ts"

const USAGE = `Usage: pnpm app:bridge [COMMAND...] [options]
  --timeout 1000   Milliseconds to wait for each reply
  --port N         A device on 127.0.0.1; by default a demo one, which knows: ${COMMANDS}`

const TOUR = ["wait 300", "echo hello", "dance", "ignore"]

const { values, positionals } = readArguments(
  USAGE,
  { timeout: { type: "string", default: "1000" }, port: { type: "string" } },
  true,
)
const timeout = wholeNumber("timeout", values.timeout, 1, 86_400_000)
const givenPort = values.port === undefined ? undefined : wholeNumber("port", values.port, 1, 65_535)

/** Sends all the commands at once, and prints each outcome as it comes. */
function* talk(port: number, commands: readonly string[]): Suspend<void> {
  const bridge = new Bridge(timeout)
  const link = launch(() => bridge.run(port, ({ id }) => console.error(`Nobody waits for reply ${id}`)))
  const calls = commands.map((command) =>
    launch(function* () {
      const result = yield* suspendRunCatching(() => bridge.call(command))
      const outcome = result.getOrElse((error) => `failed: ${describe(error)}`)
      console.log(`${printable(command)} -> ${printable(outcome)}`)
      // The tour fails on purpose.
      if (result.isFailure && commands !== TOUR) process.exitCode = 1
    }),
  )
  yield* joinAll(calls)
  yield* link.cancelAndJoin()
}

runMain(function* () {
  const commands = positionals.length > 0 ? positionals : TOUR
  if (givenPort !== undefined) return yield* talk(givenPort, commands)
  const { server, port } = yield* awaitPromise(startDemoDevice())
  try {
    yield* talk(port, commands)
  } finally {
    server.close()
  }
})
