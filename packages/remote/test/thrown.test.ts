import { runInNewContext } from "node:vm"
import { IllegalStateException } from "korou"
import { expect, test } from "vitest"
import { packThrow, unpackThrow, withSharedClasses } from "../src/index.ts"

const carry = (thrown, classes) => unpackThrow(structuredClone(packThrow(thrown, classes)), classes)

test("an error of another realm keeps its class, name, fields and cause", () => {
  const error = carry(
    runInNewContext(`
      class QuotaError extends RangeError { name = "QuotaError"; details = { left: 0 } }
      new QuotaError("over", { cause: new AggregateError([new TypeError("inner")]) })`),
  )
  expect(error).toBeInstanceOf(RangeError)
  expect([error.name, error.message, error.details]).toEqual(["QuotaError", "over", { left: 0 }])
  expect(error.cause).toBeInstanceOf(AggregateError)
  expect(error.cause.errors[0]).toBeInstanceOf(TypeError)
})

test("a plain object of another realm, and a DOMException, can be thrown", () => {
  expect(carry(runInNewContext(`({ code: 7, list: [1] })`))).toStrictEqual({ code: 7, list: [1] })
  expect(carry(new DOMException("stop", "AbortError"))).toMatchObject({ name: "AbortError", message: "stop" })
})

test("an error arrives as the nearest class that both sides know", () => {
  class Busy extends IllegalStateException {}
  expect(Object.getPrototypeOf(carry(new Busy("now")))).toBe(IllegalStateException.prototype)
  expect(carry(new Busy("now"), withSharedClasses({ Busy }))).toBeInstanceOf(Busy)
})
