import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { expect, test } from "vitest"

/** The files of other packages that importing `name` loads, however indirectly. */
async function dependenciesOf(name) {
  const { metafile } = await build({
    stdin: { contents: `import "${name}"`, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    platform: "node",
    conditions: ["korou-source", "module-sync"],
    logLevel: "silent",
    // As in the real build, only `import type` is erased.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  })
  return Object.keys(metafile.inputs).filter((file) => file.includes("node_modules/"))
}

// One careless import, such as effect/Stream, shows in start-up time.
test("on Node, korou loads nothing from other packages that effect/Effect does not", async () => {
  const [korou, effect, stream] = await Promise.all(
    ["korou", "effect/Effect", "effect/Stream"].map(dependenciesOf),
  )
  expect(korou).toContainEqual(expect.stringMatching(/effect\/dist\/Effect\.js$/))
  const isExtra = (file) => !effect.includes(file)
  expect(stream.filter(isExtra)).not.toEqual([])
  expect(korou.filter(isExtra)).toEqual([])
})
