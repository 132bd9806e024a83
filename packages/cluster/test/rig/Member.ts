import { fork } from "node:child_process"
import { once } from "node:events"

/** A process that runs `fixtures/recorded.ts`. */
export class Member {
  output = ""
  hasExited = false
  answers = new Map()
  orders = 0

  constructor(slot, program, settings) {
    this.slot = slot
    this.who = settings.who
    this.host = settings.host
    this.child = fork(program.path, [JSON.stringify(settings)], { execArgv: program.flags, silent: true })
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.on("data", (text) => (this.output += text))
    this.child.on("message", ([tag, answer]) => this.answers.get(tag)(answer))
    this.exited = once(this.child, "close").then(() => void (this.hasExited = true))
    this.joined = this.answerTo("joined")
  }

  /** Makes the calls, each `[type, id, method, ...args]`, at once. Gives who served each, or its error's name. */
  call(calls) {
    const tag = ++this.orders
    this.child.send([tag, calls])
    return this.answerTo(tag)
  }

  /** Who serves each of `ids`. */
  places(type, ids) {
    return this.call(ids.map((id) => [type, id, "work", 0]))
  }

  stop(signal) {
    this.child.kill(signal)
    return this.exited
  }

  answerTo(tag) {
    const answer = new Promise((resolve, reject) => {
      this.answers.set(tag, resolve)
      this.exited.then(() => reject(new Error(`${this.who} has ended:\n${this.output}`)))
    })
    // A test need not wait for a call that is meant to hang.
    answer.catch(() => {})
    return answer
  }
}
