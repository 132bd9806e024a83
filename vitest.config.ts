import { defineConfig } from "vitest/config"

const FOLDERS = "{packages/*/test,examples/*/test,tools/*/test,benchmarks/test,test}"
/** A file named `*.SUITE.test.ts` runs by `pnpm test:SUITE`, and not by `npm test`. */
const SUITES = ["slow", "toolchain", "postgres", "redis", "browser"]

export default defineConfig({
  ssr: { resolve: { conditions: ["korou-source", "node"] } },
  test: {
    // Leak tests collect garbage on demand.
    execArgv: ["--expose-gc"],
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: "quick",
          include: [`${FOLDERS}/**/*.test.{ts,tsx}`],
          exclude: ["**/node_modules", `**/*.{${SUITES.join(",")}}.test.ts`],
        },
      },
      ...SUITES.map((name) => ({
        extends: true as const,
        test: {
          name,
          include: [`${FOLDERS}/**/*.${name}.test.ts`],
          globalSetup: name === "toolchain" ? ["test/toolchain/setup.ts"] : [],
        },
      })),
    ],
  },
})
