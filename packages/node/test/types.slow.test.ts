import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { startNode } from "./processes.ts"

test("handlers, routes and tasks are typed at the call", async () => {
  const tsc = fileURLToPath(new URL("../../../node_modules/typescript/bin/tsc", import.meta.url))
  expect(await startNode([tsc, "--project", "fixtures"]).ended).toEqual({ code: 0, stdout: "", stderr: "" })
})
