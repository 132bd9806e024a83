import * as Effect from "effect/Effect"
import { toEffect } from "korou"
import { expect, test } from "vitest"
import { compare } from "../src/compare.ts"
import { LEAVES, PAIRS, WRAPPERS } from "../src/program.ts"

test("a sample runs every operation, and does under toEffect what it does under Effect.gen", async () => {
  const { mismatch, operations, cutShort } = await compare(1, 400)
  expect(mismatch).toBeUndefined()
  expect(operations).toEqual(new Set([...LEAVES, ...WRAPPERS, ...PAIRS]))
  expect(cutShort).toBeLessThan(20)
})

test("a runner that turns defects into failures is caught", async () => {
  const lossy = (body) => Effect.catchDefect(toEffect(body), Effect.fail)
  expect((await compare(1, 400, lossy)).mismatch).toMatch(/Effect\.gen:[^]*Die[^]*toEffect:[^]*Fail/)
})
