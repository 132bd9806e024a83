import type { Node, Program } from "../program.ts"
import { channels, supply } from "./channels.ts"
import { flows } from "./flows.ts"
import { jobs, placement, start } from "./jobs.ts"
import { Random } from "./Random.ts"
import { type Choice, type Grammar, type Role, type Topic, Writer } from "./Writer.ts"

/** Each topic builds on those before it. */
export const TOPICS: readonly Topic[] = ["jobs", "channels", "flows"]

const GRAMMARS: Record<Topic, Grammar> = { jobs, channels, flows }

/** What a program on each topic may start by making, so that its coroutines have something to share. */
const OPENINGS: Record<Topic, readonly string[]> = {
  jobs: ["CompletableDeferred", "CoroutineScope", "Job", "SupervisorJob", "async"],
  channels: ["Channel", "Channel", "Channel", "Channel", "produce", "actor", "Mutex", "Semaphore"],
  flows: [
    "MutableSharedFlow",
    "MutableSharedFlow",
    "MutableStateFlow",
    "shareIn",
    "shareIn",
    "stateIn",
    "Channel",
  ],
}

function choicesOf(topic: Topic): Choice[] {
  return Object.entries(GRAMMARS[topic]).flatMap(([role, rules]) =>
    Object.entries(rules).map(([op, rule]) => ({ ...rule, op, role: role as Role })),
  )
}

/** Every operation that a program on `topic` can hold. */
export function operationsOf(topic: Topic): string[] {
  return TOPICS.slice(0, TOPICS.indexOf(topic) + 1).flatMap((each) => choicesOf(each).map(({ op }) => op))
}

/** The program of `seed`. Without a `topic`, the seed chooses one. */
export function generate(seed: number, topic?: Topic): Program {
  const random = new Random(seed)
  const drawn = random.pick("jobs", "channels", "flows", "flows")
  const subject = topic ?? drawn
  const timed = random.chance(0.8)
  // Each program favours a few rules and neglects many, which reaches corners that an even mix would not.
  const choices = TOPICS.slice(0, TOPICS.indexOf(subject) + 1).flatMap((each) =>
    choicesOf(each)
      .filter((choice) => (choice.timed ?? timed) === timed)
      .map((choice) => ({
        ...choice,
        weight: choice.weight * (each === subject ? 1 : 0.5) * random.pick(0.05, 0.3, 1, 1, 3),
      })),
  )
  const writer = new Writer(random, timed, choices)
  const opening = writer.several(subject === "channels" ? 1 : 0, 2, () =>
    writer.one(random.pick(...OPENINGS[subject])),
  )
  const pause = (): Node[] => writer.one(timed ? "delay" : "yield")
  const survivable = (write: () => Node[]): Node[] =>
    random.chance(0.5) ? write() : writer.one("try", () => ({ body: write(), catch: writer.body(0, 1) }))
  const work = (): Node[] => {
    if (subject !== "flows" || random.chance(0.3)) return writer.body(1, 2)
    return random.chance(0.7) ? writer.one("collect") : supply(writer, "emitHot")
  }
  const coroutines = writer.several(3, 6, () => {
    if (random.chance(0.25)) return [...pause(), ...survivable(() => writer.body(1, 1))]
    return writer.one(random.pick("launch", "launch", "async"), () => ({
      ...placement(writer),
      ...start(writer),
      body: writer.several(1, 3, () => survivable(work)),
    }))
  })
  // Under a supervisor, the first failure does not end the whole program.
  return {
    op: "program",
    id: 0,
    mode: random.pick(undefined, "supervised", "supervised"),
    body: [...opening, ...coroutines],
  }
}
