import { defineConfig } from "vitest/config"

export default defineConfig({
  ssr: { resolve: { conditions: ["korou-source", "node"] } },
  test: {
    include: ["packages/*/test/**/*.test.ts", "benchmarks/test/**/*.test.ts", "test/**/*.test.ts"],
    // Leak tests collect garbage on demand.
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
  },
})
