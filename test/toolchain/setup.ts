// Packs Korou once, and installs the tarball in two projects that the toolchain tests share.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { manifest, npmInstall, root, run } from "./commands.ts"

/** The files that a commit would hold, uncommitted changes included. */
async function copySource(target) {
  const listed = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], root)
  for (const file of listed.split("\0")) {
    if (file !== "" && existsSync(join(root, file))) cpSync(join(root, file), join(target, file))
  }
}

async function pack(source, scratch) {
  // Packing builds, so it happens in a copy, which has only the root's tools, as an install from git has.
  const copy = join(scratch, "packing")
  cpSync(source, copy, { recursive: true })
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"))
  await run("npm", ["pack", "--pack-destination", scratch], copy)
  rmSync(copy, { recursive: true })
}

export default async function setup(project) {
  // Outside the repository, so that nothing resolves to its node_modules.
  const kept = process.env.KOROU_TOOLCHAIN_DIR
  const scratch = kept ?? mkdtempSync(join(tmpdir(), "korou-toolchain-"))
  const cleanUp = () => void (kept ?? rmSync(scratch, { recursive: true, force: true }))
  const [source, bare, tools] = ["source", "bare", "tools"].map((name) => join(scratch, name))
  const tarball = join(scratch, `korou-${manifest.version}.tgz`)
  try {
    rmSync(source, { recursive: true, force: true })
    await copySource(source)
    await pack(source, scratch)
    mkdirSync(bare, { recursive: true })
    writeFileSync(join(bare, "package.json"), JSON.stringify({ type: "module", private: true }))
    cpSync(join(import.meta.dirname, "project"), tools, { recursive: true })
    await npmInstall(bare, tarball, `@types/node@${manifest.devDependencies["@types/node"]}`)
    await npmInstall(tools, tarball)
  } catch (failure) {
    cleanUp()
    throw failure
  }
  project.provide("installed", { source, tarball, bare, tools })
  return cleanUp
}
