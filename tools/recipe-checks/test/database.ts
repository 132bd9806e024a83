// A PostgreSQL for the test file that imports this.
import { startPostgres } from "@korou/local-postgres"
import { Pool } from "pg"
import { afterAll, beforeEach, expect } from "vitest"

export const POOL_SIZE = 4

const server = await startPostgres()
export const { url } = server
export const pool = new Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 })
const observer = new Pool({ connectionString: url, max: 1 })

/** Runs a statement on a connection of its own, which sees only what is committed. */
export const rowsOf = async (text) => (await observer.query({ text, rowMode: "array" })).rows

export const emptyTables = () => rowsOf("delete from entry; delete from sale; delete from gift")

await rowsOf(`
  create table entry (transfer int, account text, amount int check (amount <> 0));
  create table sale (id int);
  create table gift (id int)`)
beforeEach(emptyTables)
afterAll(async () => {
  await Promise.all([observer.end(), pool.end()])
  await server.stop()
})

export async function expectNoOpenTransaction() {
  expect(await rowsOf("select query from pg_stat_activity where state like 'idle in%'")).toEqual([])
}

/** Takes every connection at once, which waits for those who are ahead, and so hangs if one was lost. */
export async function expectPoolFullAndIdle() {
  const clients = await Promise.all(Array.from({ length: POOL_SIZE }, () => pool.connect()))
  await expectNoOpenTransaction().finally(() => clients.forEach((client) => client.release()))
  expect([pool.idleCount, pool.waitingCount]).toEqual([POOL_SIZE, 0])
}
