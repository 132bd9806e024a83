import { expect, test } from "vitest"
import { post, read, settledOwners, startAccounts } from "./program.ts"

test(
  "--cluster runs three processes that share the accounts, and stops them all",
  { timeout: 180_000 },
  async () => {
    const { child, doors, exited } = await startAccounts(["--cluster"], 3)
    expect(new Set(await settledOwners(doors[0], 3))).toEqual(new Set(doors.map(({ pid }) => pid)))
    for (const door of doors) await post(door, "savings", { amount: 100 })
    expect((await post(doors[0], "savings", { amount: -301 })).status).toBe(409)
    expect(await read(doors[1], "savings")).toMatchObject({ entries: 3, balance: 300 })
    child.kill("SIGTERM")
    expect(await exited).toBe(143)
    for (const { pid } of doors) expect(() => process.kill(pid, 0)).toThrow(/ESRCH/)
  },
)
