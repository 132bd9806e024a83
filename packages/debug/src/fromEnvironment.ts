// Imported by the entry points, so that `KOROU_DEBUG=1` needs no change to a program.
import { enableDebug } from "./enableDebug.ts"

const host = globalThis as { process?: { env?: Record<string, string | undefined> } }
if (/^(1|true|on|yes)$/i.test(host.process?.env?.KOROU_DEBUG ?? "")) enableDebug()
