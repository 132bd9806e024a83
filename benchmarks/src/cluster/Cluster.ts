import { type ChildProcess, fork } from "node:child_process"
import { once } from "node:events"
import { freePort } from "@korou/local-postgres"
import type { Command, Peer, Reading } from "./model.ts"

const ENTITIES = 1000

/** How a cluster is laid out. */
export interface Layout {
  readonly title: string
  readonly runners: number
  readonly callerIsRunner: boolean
}

/** The processes of one library's cluster. */
export class Cluster implements AsyncDisposable {
  private readonly runners: ChildProcess[] = []
  /** The runners, then the caller if that is none of them. */
  private readonly members: ChildProcess[] = []

  /** Starts the processes, and calls until every runner has entities and they have stopped moving. */
  async start(peer: Peer, database: string, { runners, callerIsRunner }: Layout): Promise<void> {
    while (this.runners.length < runners)
      this.runners.push(await this.spawn(peer, database, String(await freePort())))
    if (!callerIsRunner) await this.spawn(peer, database)
    for (let attempt = 0, steady = 0; steady < 3; attempt++) {
      if (attempt === 100) throw new Error(`The entities of ${peer} never settled on all its runners.`)
      const { wrong } = await this.drive("timed", ENTITIES, 10)
      const readings = await inspect(this.runners, false)
      steady = wrong === 0 && readings.every(({ entitiesStarted }) => entitiesStarted > 0) ? steady + 1 : 0
    }
  }

  /** One timed round. The processor time is that of all the processes. */
  async time(calls: number): Promise<{ callsPerSecond: number; cpuMicrosPerCall: number }> {
    const cpu = async (): Promise<number> => total(await inspect(this.members, false), "cpuMicros")
    const before = await cpu()
    const { millis, wrong } = await this.drive("timed", ENTITIES, calls / ENTITIES)
    if (wrong > 0) throw new Error(`${wrong} calls gave a wrong count.`)
    return { callsPerSecond: (calls / millis) * 1000, cpuMicrosPerCall: ((await cpu()) - before) / calls }
  }

  /** How much the runners' heaps grow for each entity that has been called once. */
  async bytesPerIdleEntity(entities: number): Promise<number> {
    const before = await inspect(this.runners, true)
    await this.drive("idle", entities, 1)
    const after = await inspect(this.runners, true)
    const started = total(after, "entitiesStarted") - total(before, "entitiesStarted")
    if (started !== entities) throw new Error(`${started} entities started, and not ${entities}.`)
    return (total(after, "heapBytes") - total(before, "heapBytes")) / entities
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(
      this.members.filter((member) => member.kill("SIGKILL")).map((member) => once(member, "exit")),
    )
  }

  private drive(prefix: string, entities: number, laps: number): Promise<Reading> {
    return ask(this.members.at(-1)!, { type: "drive", prefix, entities, laps })
  }

  private async spawn(...args: string[]): Promise<ChildProcess> {
    const member = fork(new URL("./member.ts", import.meta.url), args, {
      execArgv: [...process.execArgv, "--expose-gc"],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    })
    this.members.push(member)
    await answerOf(member)
    return member
  }
}

function answerOf(member: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("A process of the cluster ended."))
    member.once("exit", fail).once("message", (answer) => {
      member.off("exit", fail)
      resolve(answer)
    })
  })
}

function ask(member: ChildProcess, command: Command): Promise<Reading> {
  member.send(command)
  return answerOf(member) as Promise<Reading>
}

function inspect(members: readonly ChildProcess[], collectGarbage: boolean): Promise<Reading[]> {
  return Promise.all(members.map((member) => ask(member, { type: "inspect", collectGarbage })))
}

function total(readings: readonly Reading[], field: keyof Reading): number {
  return readings.reduce((sum, reading) => sum + reading[field], 0)
}
