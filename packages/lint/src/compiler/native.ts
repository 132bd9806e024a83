import type ts from "typescript"
import type * as ast from "typescript-7/ast"
import type * as sync from "typescript-7/sync"
import { type Checker, type Compiler, type Enums, type Project, SetupError } from "./Compiler.ts"

/** The modules `typescript/sync` and `typescript/ast` of version 7. */
export interface NativeTypeScript {
  readonly sync: typeof sync
  readonly ast: typeof ast
}

/** The two versions declare the same trees, types and symbols under unrelated types. */
function across<T>(value: unknown): T {
  return value as T
}

function nativeCompiler(typescript: NativeTypeScript, project: sync.Project): Compiler {
  const { SignatureKind, SymbolFlags, TypeFlags } = typescript.sync
  const { checker } = project
  return {
    enums: across<Enums>({ SignatureKind, SymbolFlags, TypeFlags, SyntaxKind: typescript.ast.SyntaxKind }),
    checker: across<Checker>(checker satisfies Record<keyof Checker, unknown>),
    partsOf(given) {
      const type = across<sync.Type>(given)
      return across(type.isUnionType() || type.isIntersectionType() ? type.getTypes() : [type])
    },
    typeArgumentsOf(given) {
      const type = across<sync.Type>(given)
      return across(type.isTypeReference() ? checker.getTypeArguments(type) : [])
    },
    declarationOf(given) {
      const symbol = across<sync.Symbol>(given)
      return across((symbol.valueDeclaration ?? symbol.declarations[0])?.resolve(project))
    },
    signatureOf: (call) => across(checker.getResolvedSignature(across(call)).declaration?.resolve(project)),
  }
}

/** The checks' view of a project that TypeScript 7 has open. */
export function nativeProject(typescript: NativeTypeScript, project: sync.Project): Omit<Project, "close"> {
  const { program } = project
  return {
    compiler: nativeCompiler(typescript, project),
    fileNames: program.getRootFileNames(),
    references: (program.getProjectReferences() ?? []).map(({ path }) => path),
    sourceFile: (fileName) => across<ts.SourceFile | undefined>(program.getSourceFile(fileName)),
  }
}

/** Opens the project `config` with TypeScript 7, whose compiler runs as a process until `close`. */
export function openNativeProject(typescript: NativeTypeScript, config: string): Project {
  const api = new typescript.sync.API({ cwd: process.cwd() })
  try {
    const project = api.createSnapshot({ openProjects: [config] }).getConfiguredProject(config)
    if (!project) throw new SetupError(`${config} is not a TypeScript project.`)
    const [problem] = project.program.getConfigFileParsingDiagnostics()
    if (problem) throw new SetupError(`${config}: ${problem.text}`)
    return { ...nativeProject(typescript, project), close: () => api.close() }
  } catch (error) {
    api.close()
    throw error
  }
}
