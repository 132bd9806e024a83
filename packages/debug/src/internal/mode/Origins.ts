import { Coroutine, running } from "@korou/core/kernel"
import { Deque } from "@korou/core/utilities"
import { MOST_LINKS, type Records, type Section } from "./Records.ts"
import { captureSite } from "../stacks.ts"

type Origin = readonly Section[]

/** An operator such as `sample` takes other things between taking an element and emitting it. */
const MOST_RECEIPTS = 16

/** Follows elements from coroutine to coroutine. Origins are kept beside the elements, which stay as they are. */
export class Origins {
  private readonly records: Records
  /** For each queue, the origins of its newest elements. Older ones came before debug mode. */
  private readonly queues = new WeakMap<Deque<unknown>, Deque<Origin>>()
  private readonly states = new WeakMap<object, Origin>()

  constructor(records: Records) {
    this.records = records
  }

  handOver(element: unknown, receiver: Coroutine | undefined, sender: Coroutine | undefined): void {
    this.receive(receiver, element, this.originIn(sender))
  }

  enqueue(queue: Deque<unknown>, sender: Coroutine | undefined): void {
    const origins = this.queues.get(queue) ?? new Deque<Origin>()
    this.queues.set(queue, origins)
    origins.push(this.originIn(sender))
    while (origins.size > queue.size) origins.shift()
  }

  read(queue: Deque<unknown>, index: number): void {
    const origins = this.queues.get(queue) ?? new Deque<Origin>()
    while (origins.size > queue.size) origins.shift()
    const position = index - (queue.size - origins.size)
    this.receive(running.frame, queue.at(index), position < 0 ? [] : origins.at(position))
  }

  store(state: object): void {
    this.states.set(state, this.originIn(undefined))
  }

  load(state: object, value: unknown): void {
    this.receive(running.frame, value, this.states.get(state) ?? [])
  }

  /** A scope function that returns what it received, as `withTimeout` around `receive` does, passes the receipt on. */
  returnFrom(scope: Coroutine, result: unknown): void {
    const receipt = this.records.of(scope).receipts.at(-1)
    const caller = scope.parentJob instanceof Coroutine ? scope.parentJob : scope.host
    if (receipt !== undefined && Object.is(receipt.element, result))
      this.receive(caller, result, receipt.origin)
  }

  private receive(receiver: Coroutine | undefined, element: unknown, origin: Origin): void {
    if (receiver === undefined) return
    const { receipts } = this.records.of(receiver)
    if (receipts.push({ element, origin }) > MOST_RECEIPTS) receipts.shift()
  }

  /** The origin of an element that the parked `sender`, or else the running code, is giving out. */
  private originIn(sender: Coroutine | undefined): Origin {
    const frame = sender ?? running.frame
    if (frame === undefined)
      return [{ title: "element came from outside a coroutine", sites: [captureSite()] }]
    const record = this.records.of(frame)
    const sites = frame === running.frame ? [captureSite(), ...record.callers] : record.suspension
    return [{ title: `element came from ${record.label}`, sites }, ...record.elementOrigin].slice(
      0,
      MOST_LINKS,
    )
  }
}
