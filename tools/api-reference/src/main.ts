// Writes the API reference from the doc comments, into the folder that the argument names or else dist/.
// TypeDoc reads code through the compiler API of TypeScript 6, which is why this package has its own.
import { readFileSync } from "node:fs"
import { join, resolve } from "node:path"
import { Application, Converter, type DeclarationReflection, TSConfigReader } from "typedoc"

const root = join(import.meta.dirname, "../../..")
const out = resolve(process.argv[2] ?? join(import.meta.dirname, "../dist"))
const manifest: { exports: Record<string, string | { "korou-source": string }> } = JSON.parse(
  readFileSync(join(root, "package.json"), "utf8"),
)

/** The name under which each source file is imported. `korou/core` is a part of `korou`, so it is left out. */
const entryPoints = new Map(
  Object.entries(manifest.exports).flatMap(([subpath, entry]) =>
    typeof entry === "string" || subpath === "./core"
      ? []
      : [[join(root, entry["korou-source"]), `korou${subpath.slice(1)}`] as const],
  ),
)

const app = await Application.bootstrap(
  {
    name: "Korou",
    entryPoints: [...entryPoints.keys()].map((file) => file.replaceAll("\\", "/")),
    tsconfig: join(root, "tsconfig.build.json"),
    // `pnpm typecheck` does that, with the project's own compiler.
    skipErrorChecking: true,
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    externalPattern: ["**/node_modules/**"],
    validation: { notExported: false },
    logLevel: "Warn",
  },
  [new TSConfigReader()],
)

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection: DeclarationReflection) => {
  const declaration = context.getSymbolFromReflection(reflection)?.valueDeclaration
  if (declaration === undefined || declaration !== declaration.getSourceFile()) return
  reflection.name = entryPoints.get(resolve(declaration.getSourceFile().fileName)) ?? reflection.name
})

const project = await app.convert()
if (project !== undefined) await app.generateDocs(project, out)
if (project === undefined || app.logger.hasErrors()) process.exitCode = 1
else console.log(`Open ${join(out, "index.html")}`)
