import type ts from "typescript"
import { type Compiler, type Project, SetupError } from "./Compiler.ts"

/** The module `typescript` before version 7. */
export type ClassicTypeScript = typeof ts

/** The checks' view of a program of TypeScript 5 or 6. */
export function classicCompiler(typescript: ClassicTypeScript, program: ts.Program): Compiler {
  const checker = program.getTypeChecker()
  const isReference = (type: ts.Type): type is ts.TypeReference =>
    (type.flags & typescript.TypeFlags.Object) !== 0 &&
    ((type as ts.ObjectType).objectFlags & typescript.ObjectFlags.Reference) !== 0
  return {
    enums: typescript,
    checker,
    partsOf: (type) => (type.isUnionOrIntersection() ? type.types : [type]),
    typeArgumentsOf: (type) => (isReference(type) ? checker.getTypeArguments(type) : []),
    declarationOf: (symbol) => symbol.valueDeclaration ?? symbol.declarations?.[0],
    signatureOf: (call) => checker.getResolvedSignature(call)?.getDeclaration(),
  }
}

/** Opens the project `config` with TypeScript 5 or 6. */
export function openClassicProject(typescript: ClassicTypeScript, config: string): Project {
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    throw new SetupError(`${config}: ${typescript.flattenDiagnosticMessageText(messageText, " ")}`)
  }
  const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic: refuse }
  const parsed = typescript.getParsedCommandLineOfConfigFile(config, undefined, host)!
  typescript.getConfigFileParsingDiagnostics(parsed).forEach(refuse)
  const { fileNames, projectReferences = [] } = parsed
  const program = programOf(typescript, parsed)
  return {
    compiler: classicCompiler(typescript, program),
    fileNames,
    references: projectReferences.map((reference) => typescript.resolveProjectReferencePath(reference)),
    sourceFile: (fileName) => program.getSourceFile(fileName),
    close() {},
  }
}

/** Only a watching compiler can read a referenced project's sources, in place of declarations that may not be built. */
function programOf(typescript: ClassicTypeScript, parsed: ts.ParsedCommandLine): ts.Program {
  const { sys, createAbstractBuilder } = typescript
  const { fileNames, options, projectReferences } = parsed
  const ignore = () => {}
  const unwatched = () => ({ close: ignore })
  const host = typescript.createWatchCompilerHost(
    fileNames,
    options,
    sys,
    createAbstractBuilder,
    ignore,
    ignore,
    projectReferences,
  )
  const watch = typescript.createWatchProgram({
    ...host,
    useSourceOfProjectReferenceRedirect: () => true,
    watchFile: unwatched,
    watchDirectory: unwatched,
    // It would otherwise check every file, and emit.
    afterProgramCreate: ignore,
  })
  return watch.getProgram().getProgram()
}
