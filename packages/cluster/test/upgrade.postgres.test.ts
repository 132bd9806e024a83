import { execFileSync } from "node:child_process"
import { copyFileSync, mkdirSync, realpathSync, symlinkSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { historyOf, recordLeases, violationsIn } from "./rig/guarantees.ts"
import { randomLoad, seeded } from "./rig/load.ts"
import { Rig, SOURCES } from "./rig/Rig.ts"

const RELEASE_0_2_0 = "e938df0"
const root = fileURLToPath(new URL("../../..", import.meta.url))

/** Builds the release from this repository's history, with the test's program inside it. */
function buildRelease(folder) {
  const archive = join(folder, "release.tar")
  execFileSync("git", ["archive", "-o", archive, RELEASE_0_2_0, "package.json", "packages", "scripts"], {
    cwd: root,
  })
  execFileSync("tar", ["-xf", archive], { cwd: folder })
  for (const name of ["esbuild", "effect", "@effect/platform-node", "@effect/sql-pg"]) {
    const link = join(folder, "node_modules", name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(
      realpathSync(join(root, name.startsWith("@") ? "packages/cluster" : "", "node_modules", name)),
      link,
    )
  }
  execFileSync(process.execPath, ["scripts/build.mjs", "--no-types"], { cwd: folder })
  copyFileSync(SOURCES.path, join(folder, "recorded.ts"))
  return { path: join(folder, "recorded.ts"), flags: [] }
}

test(
  "runners of 0.2.0 are replaced one by one under load, and one is put back",
  { timeout: 600_000 },
  async () => {
    await using rig = await Rig.start(3, 10_000)
    const released = buildRelease(rig.folder)
    const random = seeded(1)
    const host = ["user", "cart", "sweeper"]
    const start = (slot, types, program) =>
      rig.join(slot, types, {
        program,
        secret: "the secret of this test",
        load: randomLoad(random, ["user", "cart"]),
      })

    // It makes the tables, and goes on calling to the end. It fails at once while nobody hosts a type.
    const caller = await start(2, [], released)
    await recordLeases(rig)
    const runners = await Promise.all([0, 1].map((slot) => start(slot, host, released)))
    await rig.settled(caller, runners)
    const since = Date.now()

    for (const [slot, program, signal, types] of [
      [0, SOURCES, "SIGKILL", [...host, "friend"]],
      [1, SOURCES, "SIGTERM", host],
      [0, released, "SIGTERM", host],
    ]) {
      await runners[slot].stop(signal)
      runners[slot] = await start(slot, types, program)
      await Promise.all([caller, ...runners].map((each) => rig.settled(each, runners)))
      if (slot === 0 && program === SOURCES)
        expect(await caller.places("friend", [0])).toEqual([runners[0].who])
    }

    const history = await historyOf(rig)
    expect(violationsIn(history)).toEqual([])
    // A runner that is leaving gives up its own calls.
    const failed = history.events.filter(({ what, at }) => what === "failed" && at > since)
    expect(failed.filter(({ message }) => !message.includes("has ended, or is ending"))).toEqual([])
    expect(rig.events({ what: "readiness", who: caller.who })).toEqual([])
    expect(rig.events({ what: "readiness", who: runners[1].who })).not.toEqual([])
  },
)
