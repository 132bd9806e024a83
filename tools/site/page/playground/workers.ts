import { load } from "../parts.ts"
import type { Answers } from "../workers/compiler.ts"

const addresses = new Map<string, string>()
let compiler: Promise<Worker> | undefined

/** A new worker. */
export async function startWorker(name: "compiler" | "runner"): Promise<Worker> {
  const source = await load(name)
  if (!addresses.has(name))
    addresses.set(name, URL.createObjectURL(new Blob([source], { type: "text/javascript" })))
  return new Worker(addresses.get(name)!)
}

/** Asks the page's compiler. */
export async function ask<K extends keyof Answers>(
  question: K,
  ...parameters: Parameters<Answers[K]>
): Promise<ReturnType<Answers[K]>> {
  compiler ??= startWorker("compiler").catch((failure) => {
    compiler = undefined
    throw failure
  })
  const { port1, port2 } = new MessageChannel()
  ;(await compiler).postMessage([question, ...parameters], [port2])
  const { data } = await new Promise<MessageEvent>((resolve) => (port1.onmessage = resolve))
  port1.close()
  if ("failure" in data) throw new Error(`The compiler failed: ${data.failure}`)
  return data.answer
}
