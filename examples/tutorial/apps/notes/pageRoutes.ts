import { basename, join } from "node:path"
import { awaitPromise, type CoroutineScope, type Suspend, SupervisorJob } from "korou"
import type { Exchange, Routes } from "./http.ts"

/** The page runs no script but its own, whatever a note holds. */
const POLICY = "default-src 'self'; img-src data:; frame-ancestors 'none'"

/** The page's files by name, built in memory. */
function* buildPage(): Suspend<Map<string, Uint8Array>> {
  const { build } = yield* awaitPromise(import("esbuild"))
  const { outputFiles } = yield* awaitPromise(
    build({
      absWorkingDir: join(import.meta.dirname, "page"),
      entryPoints: ["index.html", "main.tsx", "style.css"],
      loader: { ".html": "copy" },
      conditions: ["korou-source", "module"],
      outdir: "built",
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }),
  )
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]))
}

/** Serves the front end. It is built once, in `scope`, when it is first asked for. */
export function pageRoutes(scope: CoroutineScope): Routes {
  // Under a supervisor, so that a page that does not build fails its requests and not the service.
  const files = scope.async(SupervisorJob(scope.coroutineContext.job), "LAZY", buildPage)
  const serve = (name: string, type: string) =>
    function* ({ response }: Exchange): Suspend<void> {
      const body = (yield* files.await()).get(name)
      response
        .writeHead(200, { "content-type": `${type}; charset=utf-8`, "content-security-policy": POLICY })
        .end(body)
    }
  return {
    "GET /": serve("index.html", "text/html"),
    "GET /main.js": serve("main.js", "text/javascript"),
    "GET /style.css": serve("style.css", "text/css"),
  }
}
