#!/usr/bin/env node
import { lint } from "./command/lint.ts"
import { SetupError } from "./compiler/Compiler.ts"

try {
  process.exitCode = await lint(process.argv.slice(2))
} catch (error) {
  console.error(error instanceof SetupError ? `korou-lint: ${error.message}` : error)
  process.exitCode = 2
}
