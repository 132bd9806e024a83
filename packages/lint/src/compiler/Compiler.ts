import type ts from "typescript"

/** The checker's methods that every supported TypeScript has, with one meaning. */
export type Checker = Pick<
  ts.TypeChecker,
  | "getAliasedSymbol"
  | "getBaseConstraintOfType"
  | "getContextualType"
  | "getPropertiesOfType"
  | "getPropertyOfType"
  | "getReturnTypeOfSignature"
  | "getShorthandAssignmentValueSymbol"
  | "getSignaturesOfType"
  | "getSymbolAtLocation"
  | "getTypeAtLocation"
  | "getTypeOfSymbol"
>

/** TypeScript's enums. Their numbers change between versions, so they are looked up by name. */
export type Enums = Pick<typeof ts, "SignatureKind" | "SymbolFlags" | "SyntaxKind" | "TypeFlags">

/**
 * What the checks ask of TypeScript. They are written against the types of version 5. Version 7 has
 * the same tree and the same checker behind a process boundary, and differs only in these methods.
 */
export interface Compiler {
  readonly enums: Enums
  readonly checker: Checker
  /** The members of a union or an intersection. */
  partsOf(type: ts.Type): readonly ts.Type[]
  /** The arguments of a generic class or interface. Other types have none. */
  typeArgumentsOf(type: ts.Type): readonly ts.Type[]
  /** The declaration that gives `symbol` its value, or else its first. */
  declarationOf(symbol: ts.Symbol): ts.Node | undefined
  /** The declaration of the overload that `call` resolves to. */
  signatureOf(call: ts.CallLikeExpression): ts.SignatureDeclaration | undefined
}

/** An open `tsconfig.json`. */
export interface Project {
  readonly compiler: Compiler
  /** The files that it lists, by absolute path. */
  readonly fileNames: readonly string[]
  /** The configuration files of the projects that it references. */
  readonly references: readonly string[]
  sourceFile(fileName: string): ts.SourceFile | undefined
  close(): void
}

/** A reason that the check cannot run, which the user can mend. */
export class SetupError extends Error {
  override readonly name = "SetupError"
}
