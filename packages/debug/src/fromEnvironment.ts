// Imported by the entry points, so that `KOROU_DEBUG=1` and `KOROU_TRACE=FILE` need no change to a program.
import { enableDebug } from "./enableDebug.ts"
import { traceToFile } from "./internal/recording/traceToFile.ts"
import { installWitness } from "./internal/witness/witness.ts"

const host = globalThis as { process?: { env?: Record<string, string | undefined> } }

function setting(name: string): string {
  try {
    return host.process?.env?.[name] ?? ""
  } catch {
    // Deno throws without the permission.
    return ""
  }
}

installWitness()
if (/^(1|true|on|yes)$/i.test(setting("KOROU_DEBUG"))) enableDebug()
if (setting("KOROU_TRACE") !== "") traceToFile(setting("KOROU_TRACE"))
