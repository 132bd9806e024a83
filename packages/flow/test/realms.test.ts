import vm from "node:vm"
import * as Option from "effect/Option"
import { asFlow, delay, flow, flowOf, MutableStateFlow } from "korou"
import { runTest } from "korou/test"
import { describe, expect, test } from "vitest"
import { fail, timed, timeline } from "./support.ts"

const foreign = (source) => vm.runInNewContext(source, { delay })

/** `block` as a compiler lowers it: a plain function that gives a plain object. */
function lowered(block) {
  return (...parameters) => {
    const steps = block(...parameters)
    return {
      next: (input) => steps.next(input),
      throw: (error) => steps.throw(error),
      [Symbol.iterator]() {
        return this
      },
    }
  }
}

describe.each([
  ["of another realm", foreign],
  ["that is lowered", (source) => lowered(foreign(source))],
])("a generator %s", (_, compile) => {
  const doubling = compile("(function* (n) { yield* delay(1); return n * 2 })")
  const emitting = compile("(function* (...all) { yield* delay(1); yield* all.at(-1).emit(2) })")
  const one = flowOf(1)

  test.each([
    ["flow", flow(emitting)],
    ["asFlow", asFlow(() => doubling(1))],
    ["map", one.map(doubling)],
    ["mapLatest", one.mapLatest(doubling)],
    ["mapConcurrent", one.mapConcurrent(2, doubling)],
    ["zip", one.zip(one, doubling)],
    ["transform", one.transform(emitting)],
    ["transformLatest", one.transformLatest(emitting)],
    ["onStart", flowOf().onStart(emitting)],
    ["catch", flow(fail).catch(emitting)],
  ])("runs in %s", async (_, source) => expect(await timeline(source)).toBe("1:2 1:|"))

  test("is thrown into when its collector stops", () =>
    runTest(function* () {
      const ends = []
      const block = compile(
        "(function* ({ emit }, ends) { try { yield* emit(1) } finally { ends.push(1) } })",
      )
      yield* flow((collector) => block(collector, ends)).first()
      expect(ends).toEqual([1])
    }))

  test("is refused by update and mapState", () => {
    expect(() => MutableStateFlow(1).update(doubling)).toThrow("must be a plain function")
    expect(() => MutableStateFlow(1).mapState(doubling).value).toThrow("must be a plain function")
  })
})

test("plain data of another realm is compared by content", () =>
  runTest(function* () {
    const rows = flowOf({ tags: [1] }, ...foreign("[{ tags: [1] }, { tags: [1] }, { tags: [2] }]"))
    expect(yield* rows.distinctUntilChanged().count()).toBe(2)
  }))

test("filterIsInstance keeps the errors and arrays of another realm", () =>
  runTest(function* () {
    const values = flowOf(...foreign("[new TypeError(), [], {}]"))
    expect([
      yield* values.filterIsInstance(Error).count(),
      yield* values.filterIsInstance(Array).count(),
    ]).toEqual([1, 1])
  }))

describe("debounceBy compares keys as distinctUntilChangedBy does", () => {
  const deep = (leaf) => [[[[[[leaf]]]]]]
  const [date, cyclic] = [new Date(0), () => ((node) => Object.assign(node, { node }))({})]

  test.each([
    ["objects with the same content", { a: 1, b: [2] }, { b: [2], a: 1 }, true],
    ["one of them from another realm", { a: [1] }, foreign("({ a: [1] })"), true],
    ["objects that differ", { a: 1, b: 2 }, { a: 2, b: 1 }, false],
    ["a difference deep down", deep(1), deep(2), false],
    ["Equal values", Option.some({ x: 1 }), Option.some({ x: 1 }), true],
    ["cyclic data", cyclic(), cyclic(), true],
    ["one date", date, date, true],
    ["two dates", date, new Date(0), false],
    ["NaN", NaN, NaN, true],
    ["a number and its text", 1, "1", false],
  ])("%s", async (_, a, b, isSame) => {
    const [source, keyOf] = [timed("0:a 1:b 20:|"), (name) => ({ a, b })[name]]
    expect(await timeline(source.debounceBy(10, keyOf))).toBe(isSame ? "11:b 20:|" : "10:a 11:b 20:|")
    expect(await timeline(source.distinctUntilChangedBy(keyOf))).toBe(isSame ? "0:a 20:|" : "0:a 1:b 20:|")
  })
})
