import { expect, test } from "vitest"
import { describeApi } from "../scripts/describeApi.ts"
import { api } from "../src/untyped/api.ts"

test("the rule's table matches the public types", () => {
  expect(api, "run `pnpm api`").toEqual(describeApi())
})
