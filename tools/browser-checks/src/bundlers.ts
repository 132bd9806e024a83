import * as esbuild from "esbuild"
import * as vite from "vite"
import type { Project } from "./project.ts"

/** What to bundle for, and which packages to leave out. */
export interface BundleOptions {
  readonly platform: "browser" | "node"
  readonly external?: string[]
}

/** Makes one minified ES module of `source`, with the bundler's defaults. */
export type Bundler = (project: Project, source: string, options: BundleOptions) => Promise<string>

async function withEsbuild(project: Project, source: string, options: BundleOptions): Promise<string> {
  const { outputFiles, warnings } = await esbuild.build({
    entryPoints: [project.write("entry.js", source)],
    platform: options.platform,
    external: options.external,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  })
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join("\n"))
  return outputFiles.map(({ text }) => text).join("")
}

async function withVite(project: Project, source: string, options: BundleOptions): Promise<string> {
  const { output } = (await vite.build({
    root: project.folder,
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: {
      ssr: options.platform === "node",
      minify: true,
      write: false,
      rolldownOptions: {
        input: project.write("entry.js", source),
        external: options.external?.map((name) => new RegExp(`^${name}(/|$)`)),
      },
    },
  })) as vite.Rolldown.RolldownOutput
  return output[0].code
}

/** The bundlers that the sizes are given for. */
export const bundlers: Readonly<Record<"esbuild" | "Vite", Bundler>> = {
  esbuild: withEsbuild,
  Vite: withVite,
}
