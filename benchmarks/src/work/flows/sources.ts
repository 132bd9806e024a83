import { Readable } from "node:stream"
import type { Workloads } from "../../harness/model.ts"

/** Counts from zero up to `n`. */
export async function* numbers(n: number): AsyncGenerator<number> {
  for (let i = 0; i < n; i++) yield i
}

function nodeStream(n: number): Readable {
  let i = 0
  return new Readable({
    objectMode: true,
    read() {
      this.push(i < n ? i++ : null)
    },
  })
}

function webStream(n: number): ReadableStream<number> {
  let i = 0
  return new ReadableStream({ pull: (controller) => (i < n ? controller.enqueue(i++) : controller.close()) })
}

/** The cases that read another library's source, for a peer that sums one with `sum`. */
export function readingWith(sum: (source: AsyncIterable<number>) => Promise<number>): Workloads {
  return {
    "async-generator": (n) => sum(numbers(n)),
    "node-stream": (n) => sum(nodeStream(n)),
    "web-stream": (n) => sum(webStream(n)),
  }
}

/** Sums with `for await`. */
export async function sumOf(source: AsyncIterable<number>): Promise<number> {
  let total = 0
  for await (const value of source) total += value
  return total
}
