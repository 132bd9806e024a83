import { dirname } from "node:path"

export default {
  turbopack: { root: dirname(import.meta.dirname) },
  experimental: { cpus: 1, agentUpgrade: false },
  serverExternalPackages: process.env.EXTERNAL_PACKAGE ? [process.env.EXTERNAL_PACKAGE] : [],
}
