import { runMain, serve } from "korou/node"
import { readArguments, wholeNumber } from "../commandLine.ts"
import { demoUpstream } from "./demoUpstream.ts"

const { values } = readArguments("Usage: pnpm app:upstream [--port 4101]", {
  port: { type: "string", default: "4101" },
})
const port = wholeNumber("port", values.port, 0, 65_535)

runMain(() =>
  serve(demoUpstream(), {
    host: "127.0.0.1",
    port,
    onListening: ({ url }) => console.log(`Upstream on ${url}`),
  }),
)
