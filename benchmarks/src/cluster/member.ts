// One process of the cluster under test: a runner if it has a port, and in any case a caller on command.
import { CALLERS, type Command, type Join, type Reading } from "./model.ts"

const [peer, database, port] = process.argv.slice(2)
const { join } = (await import(`./${peer}.ts`)) as { join: Join }

let entitiesStarted = 0
const counts = new Map<string, number>()
const counters = await join(database!, port === undefined ? undefined : Number(port), () => entitiesStarted++)

async function obey(command: Command): Promise<Reading> {
  let wrong = 0
  const start = performance.now()
  if (command.type === "drive") {
    const callers = Array.from({ length: CALLERS }, (_, caller) =>
      Array.from(
        { length: command.entities / CALLERS },
        (_, index) => `${command.prefix}-${caller}-${index}`,
      ),
    )
    await counters.drive(callers, command.laps, (id, count) => {
      if (count !== (counts.get(id) ?? 0) + 1) wrong++
      counts.set(id, count)
    })
  } else if (command.collectGarbage) {
    for (let pass = 0; pass < 3; pass++) await globalThis.gc!({ execution: "async" })
  }
  const { user, system } = process.cpuUsage()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return {
    millis: performance.now() - start,
    wrong,
    cpuMicros: user + system,
    heapBytes: heapUsed + arrayBuffers,
    entitiesStarted,
  }
}

process.on("message", async (command: Command) => process.send!(await obey(command)))
process.on("disconnect", () => process.exit())
process.send!("joined")
