// TypeScript itself, with Korou's declarations. One worker serves all the editors of a page.
import declarations from "generated:declarations"
import ts from "typescript"
import { yieldProblems } from "./yields.ts"

/** A mistake in a program, between two offsets. */
export interface Problem {
  readonly from: number
  readonly to: number
  readonly message: string
}

/** A program as the body of an `async` function that is given `require` and `exports`. */
export interface Compiled {
  readonly code: string
  readonly sourceMap: string
  /** What keeps it from running. A mistake of types does not. */
  readonly problems: readonly Problem[]
}

const PROGRAM = "/program.ts"
const { files, paths, lib } = declarations
const shared = { target: ts.ScriptTarget.ES2023, moduleDetection: ts.ModuleDetectionKind.Force }
const options = {
  ...shared,
  module: ts.ModuleKind.ESNext,
  strict: true,
  skipLibCheck: true,
  types: [],
  paths,
  lib,
}
let version = 0

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => [PROGRAM],
  getScriptVersion: (file) => (file === PROGRAM ? String(version) : ""),
  getScriptSnapshot: (file) => (file in files ? ts.ScriptSnapshot.fromString(files[file]!) : undefined),
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => `/${lib[0]}`,
  fileExists: (file) => file in files,
  readFile: (file) => files[file],
})

function serviceFor(source: string): ts.LanguageService {
  if (files[PROGRAM] !== source) version++
  files[PROGRAM] = source
  return service
}

function problemOf({ start = 0, length = 0, messageText }: ts.Diagnostic): Problem {
  return { from: start, to: start + length, message: ts.flattenDiagnosticMessageText(messageText, "\n") }
}

const answers = {
  compile(source: string): Compiled {
    const compilerOptions = { ...shared, module: ts.ModuleKind.CommonJS, sourceMap: true }
    const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
      compilerOptions,
      reportDiagnostics: true,
    })
    return { code: outputText, sourceMap: sourceMapText!, problems: diagnostics!.map(problemOf) }
  },

  check(source: string): Problem[] {
    const syntax = serviceFor(source).getSyntacticDiagnostics(PROGRAM)
    if (syntax.length > 0) return syntax.map(problemOf)
    const program = service.getProgram()!
    const yields = yieldProblems(program.getSourceFile(PROGRAM)!, program.getTypeChecker())
    return yields.length > 0 ? yields : service.getSemanticDiagnostics(PROGRAM).map(problemOf)
  },

  complete(source: string, offset: number): string[] {
    const entries = serviceFor(source).getCompletionsAtPosition(PROGRAM, offset, {})?.entries ?? []
    return entries.map(({ name }) => name).filter((name) => /^\w+$/.test(name))
  },

  describe(source: string, offset: number): { signature: string; comment: string } | undefined {
    const info = serviceFor(source).getQuickInfoAtPosition(PROGRAM, offset)
    return (
      info && {
        signature: ts.displayPartsToString(info.displayParts),
        comment: ts.displayPartsToString(info.documentation),
      }
    )
  },
}

/** What the worker can be asked. */
export type Answers = typeof answers

onmessage = ({ data, ports: [reply] }: MessageEvent<[keyof Answers, string, number]>) => {
  const [question, source, offset] = data
  try {
    reply!.postMessage({ answer: answers[question](source, offset) })
  } catch (failure) {
    reply!.postMessage({ failure: String(failure) })
  }
}
