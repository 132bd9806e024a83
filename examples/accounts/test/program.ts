import { spawn } from "node:child_process"
import { once } from "node:events"
import { fileURLToPath } from "node:url"
import { onTestFinished, vi } from "vitest"

const MAIN = fileURLToPath(new URL("../src/main.ts", import.meta.url))

export const patiently = { timeout: 90_000, interval: 100 }

/** Starts the program, and waits until `count` of its processes serve. It is killed when the test ends. */
export async function startAccounts(flags, count = 1) {
  const child = spawn(process.execPath, ["--conditions=korou-source", MAIN, "--port", "0", ...flags])
  onTestFinished(() => void child.kill("SIGKILL"))
  const program = { child, output: "", exited: once(child, "close").then(([code]) => code) }
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (program.output += text))
  const doors = await vi.waitFor(() => {
    const lines = [...program.output.matchAll(/Process (\d+) serves (\S+)\. /g)]
    if (lines.length < count) throw new Error(`It has printed only: ${program.output}`)
    return lines.map(([, pid, url]) => ({ pid: Number(pid), url }))
  }, patiently)
  return Object.assign(program, doors[0], { doors })
}

export async function post({ url }, account, entry, signal) {
  const response = await fetch(`${url}/accounts/${account}/entries`, {
    method: "POST",
    body: JSON.stringify(entry),
    signal,
  })
  return { status: response.status, ...(await response.json()) }
}

export async function read({ url }, account) {
  return (await fetch(`${url}/accounts/${account}`)).json()
}

export const ACCOUNTS = Array.from({ length: 60 }, (_, index) => `account-${index}`)

/** The pid that serves each of `ACCOUNTS`, once `count` processes have their share and none is moving. */
export async function settledOwners(door, count) {
  let owners = []
  await vi.waitUntil(
    async () => {
      const before = owners
      owners = await Promise.all(ACCOUNTS.map(async (account) => (await read(door, account)).servedBy))
      return (
        new Set(owners).size === count &&
        owners.every((pid, index) => pid !== undefined && pid === before[index])
      )
    },
    { ...patiently, interval: 1500 },
  )
  return owners
}
