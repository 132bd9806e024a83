import type { TSESLint, TSESTree } from "@typescript-eslint/utils"
import { arrayOf, commonShape, korouModule, korouType, type Shape } from "./Shape.ts"
import {
  type ClassNode,
  closest,
  type FunctionNode,
  isBareField,
  isClass,
  isFunction,
  isNothing,
  isStatic,
  isSyncGenerator,
  keyName,
  nameOf,
  type Node,
  ownerOfThis,
} from "./syntax.ts"

const TRANSPARENT_TYPES = new Set(["Readonly", "Partial", "Required", "NonNullable"])
const COLLECTION_TYPES = new Set(["Array", "ReadonlyArray", "Set", "ReadonlySet", "Iterable"])

/**
 * Works out what the expressions of one file are, from its imports, declarations and annotations.
 * oxlint gives plugins no type checker. What cannot be known is `undefined`, and is never reported.
 */
export class Inference {
  private readonly source: TSESLint.SourceCode
  private readonly isKorou: (specifier: string) => boolean
  private readonly known = new Map<Node, Shape | undefined>()
  private readonly fieldWrites = new Map<Node, { name: string; value: Node }[]>()
  private readonly returned = new Map<Node, Node>()
  private readonly searching = new Set<Node>()

  constructor(source: TSESLint.SourceCode, isKorou: (specifier: string) => boolean) {
    this.source = source
    this.isKorou = isKorou
  }

  /** Remembers `this.name = value`, which is how JavaScript classes declare fields. */
  noteAssignment({ left, right }: TSESTree.AssignmentExpression): void {
    if (left.type !== "MemberExpression" || left.object.type !== "ThisExpression") return
    const owner = ownerOfThis(left.object)?.parent
    const name = keyName(left.property, left.computed)
    if (!owner || name === undefined || isNothing(right)) return
    this.fieldWrites.set(owner, [...(this.fieldWrites.get(owner) ?? []), { name, value: right }])
  }

  /** Remembers what a function returns. */
  noteReturn(statement: TSESTree.ReturnStatement): void {
    const owner = closest(statement, isFunction)
    if (owner && statement.argument) this.returned.set(owner, statement.argument)
  }

  /** The shape of an expression, a declaration or a type. */
  of(node: Node | null | undefined): Shape | undefined {
    if (!node) return undefined
    if (!this.known.has(node)) {
      // Stored first, so that a definition that refers to itself ends as unknown.
      this.known.set(node, undefined)
      this.known.set(node, this.ofExpression(node) ?? this.ofDeclaration(node) ?? this.ofType(node))
    }
    return this.known.get(node)
  }

  /** The function that `lambda` is passed to, if that is known to take one. */
  takerOf(lambda: FunctionNode): Shape | undefined {
    const { parent } = lambda
    if (parent.type !== "CallExpression" || parent.callee === lambda) return undefined
    const callee = this.of(parent.callee)
    return callee?.blockParameter ? callee : undefined
  }

  private ofExpression(node: Node): Shape | undefined {
    switch (node.type) {
      case "Identifier":
        return this.ofName(node)
      case "MemberExpression": {
        const object = this.of(node.object)
        const name = keyName(node.property, node.computed)
        const member = name === undefined ? undefined : object?.member?.(name)
        return member ?? (node.computed ? object?.element?.() : undefined)
      }
      case "CallExpression":
        return this.ofCall(node)
      case "NewExpression":
        return this.of(node.callee)?.instance?.()
      case "ImportExpression":
        return this.ofModule(node.source)
      case "YieldExpression":
        return node.delegate ? this.of(node.argument)?.pending?.result?.() : undefined
      case "AwaitExpression":
        return node.argument.type === "ImportExpression" ? this.of(node.argument) : undefined
      case "ThisExpression":
        return this.ofThis(node)
      case "Super":
        return this.of(closest(node, isClass)?.superClass)?.instance?.()
      case "ArrayExpression":
        return arrayOf(() => this.common(node.elements))
      case "ObjectExpression":
        return { member: (name) => this.findMember(node.properties, name) }
      case "ConditionalExpression":
        return this.common([node.consequent, node.alternate])
      case "LogicalExpression":
        return node.operator === "&&" ? this.of(node.right) : (this.of(node.left) ?? this.of(node.right))
      case "TSAsExpression":
        return this.of(node.typeAnnotation) ?? this.of(node.expression)
      case "ChainExpression":
      case "TSNonNullExpression":
      case "TSSatisfiesExpression":
      case "TSInstantiationExpression":
        return this.of(node.expression)
      default:
        return undefined
    }
  }

  private ofDeclaration(node: Node): Shape | undefined {
    switch (node.type) {
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return node.async ? undefined : { call: () => this.resultOf(node) }
      case "ClassDeclaration":
      case "ClassExpression":
        return {
          instance: () => ({ member: (name) => this.instanceMember(node, name) }),
          member: (name) => this.findMember(node.body.body.filter(isStatic), name),
        }
      case "PropertyDefinition":
      case "TSAbstractPropertyDefinition":
        return this.of(node.typeAnnotation ?? node.value)
      case "Property":
      case "MethodDefinition":
      case "TSAbstractMethodDefinition":
        return node.kind === "get" ? this.of(node.value)?.call?.(0) : this.of(node.value)
      case "ImportSpecifier":
        return this.ofImport(node)?.member?.(keyName(node.imported, false) ?? "")
      case "ImportNamespaceSpecifier":
        return this.ofImport(node)
      default:
        return undefined
    }
  }

  private ofType(node: Node): Shape | undefined {
    switch (node.type) {
      case "TSTypeAnnotation":
      case "TSTypeAliasDeclaration":
      case "TSPropertySignature":
      case "TSTypeOperator":
        return this.of(node.typeAnnotation)
      case "TSTypeReference":
        return this.ofTypeName(node.typeName, node.typeArguments?.params[0])
      case "TSInterfaceHeritage":
        return this.ofTypeName(node.expression, node.typeArguments?.params[0])
      case "TSArrayType":
        return arrayOf(() => this.of(node.elementType))
      case "TSUnionType":
        return this.common(node.types)
      case "TSIntersectionType":
        return { member: (name) => this.firstMember(node.types, name) }
      case "TSTypeLiteral":
        return { member: (name) => this.findMember(node.members, name) }
      case "TSInterfaceDeclaration":
        return {
          member: (name) =>
            this.findMember(node.body.body, name) ??
            this.guarded(node, () => this.firstMember(node.extends, name)),
        }
      case "TSFunctionType":
      case "TSMethodSignature":
      case "TSDeclareFunction":
      case "TSEmptyBodyFunctionExpression":
        return { call: () => this.of(node.returnType) }
      default:
        return undefined
    }
  }

  private ofTypeName(name: Node, argument: Node | undefined): Shape | undefined {
    const exported = this.korouNameOf(name)
    if (exported === "Suspend") return { pending: { result: () => this.of(argument) } }
    if (exported !== undefined) return korouType(exported)
    if (name.type !== "Identifier") return undefined
    const declaration = this.variableOf(name)?.defs[0]?.node
    if (declaration) return isClass(declaration) ? this.of(declaration)?.instance?.() : this.of(declaration)
    if (TRANSPARENT_TYPES.has(name.name)) return this.of(argument)
    return COLLECTION_TYPES.has(name.name) ? arrayOf(() => this.of(argument)) : undefined
  }

  /** The name under which Korou exports the type that this file calls `name`. */
  private korouNameOf(name: Node): string | undefined {
    if (name.type === "TSQualifiedName")
      return this.of(name.left) === korouModule ? name.right.name : undefined
    const declaration = name.type === "Identifier" ? this.variableOf(name)?.defs[0]?.node : undefined
    return declaration?.type === "ImportSpecifier" && this.ofImport(declaration)
      ? keyName(declaration.imported, false)
      : undefined
  }

  private ofImport({ parent }: Node): Shape | undefined {
    return parent?.type === "ImportDeclaration" ? this.ofModule(parent.source) : undefined
  }

  private ofModule(specifier: Node | undefined): Shape | undefined {
    return specifier?.type === "Literal" && this.isKorou(String(specifier.value)) ? korouModule : undefined
  }

  private ofCall({ callee, arguments: args }: TSESTree.CallExpression): Shape | undefined {
    if (callee.type === "Identifier" && callee.name === "require") return this.ofModule(args[0])
    // `items.map(() => launch(...))` and `Array.from(items, () => launch(...))` are how lists of jobs are made.
    const method = callee.type === "MemberExpression" ? keyName(callee.property, callee.computed) : undefined
    const result = this.of(callee)?.call?.(args.length)
    if (result || (method !== "map" && method !== "from")) return result
    const mapper = this.of(args.at(-1))
    return mapper?.call ? arrayOf(() => mapper.call?.(1)) : undefined
  }

  private resultOf(fn: FunctionNode): Shape | undefined {
    const declared = this.of(fn.returnType)
    if (isSyncGenerator(fn)) return declared?.pending ? declared : { pending: { generator: fn } }
    if (fn.returnType) return declared
    const result = this.of(fn.body.type === "BlockStatement" ? this.returned.get(fn) : fn.body)
    // A function with statements has effects of its own, so calling it is not a mistake for certain.
    return result?.pending && fn.body.type === "BlockStatement" && fn.body.body.length > 1
      ? undefined
      : result
  }

  private variableOf(name: TSESTree.Identifier): TSESLint.Scope.Variable | undefined {
    for (let scope: TSESLint.Scope.Scope | null = this.source.getScope(name); scope; scope = scope.upper) {
      const variable = scope.set.get(name.name)
      if (variable) return variable
    }
    return undefined
  }

  private ofName(name: TSESTree.Identifier): Shape | undefined {
    const variable = this.variableOf(name)
    // A name may be both a type and a value, and an overloaded function's body comes last.
    const definition = variable?.defs.findLast(({ type }) => type !== "Type")
    if (!variable || !definition) return undefined
    if (definition.type !== "Variable" && definition.type !== "Parameter") return this.of(definition.node)
    const binding = definition.name
    if (binding.type === "Identifier" && binding.typeAnnotation) return this.of(binding.typeAnnotation)
    const assigned = variable.references.flatMap(({ identifier: { parent }, identifier }) =>
      parent.type === "AssignmentExpression" && parent.left === identifier ? [parent.right] : [],
    )
    if (assigned.length === 0) return this.ofBinding(binding)
    const { parent } = binding
    return parent.type === "VariableDeclarator" ? this.common([parent.init, ...assigned]) : undefined
  }

  /** The value that a parameter, a variable or a part of a pattern is bound to. */
  private ofBinding(binding: Node): Shape | undefined {
    if ("typeAnnotation" in binding && binding.typeAnnotation) return this.of(binding.typeAnnotation)
    const { parent } = binding
    switch (parent?.type) {
      case "VariableDeclarator": {
        const loop = parent.parent.parent
        const isLoopVariable = loop.type === "ForOfStatement" && loop.left === parent.parent
        return isLoopVariable ? this.of(loop.right)?.element?.() : this.of(parent.init)
      }
      case "Property":
        return this.ofBinding(parent.parent)?.member?.(keyName(parent.key, parent.computed) ?? "")
      case "ArrayPattern":
        return this.ofBinding(parent)?.element?.()
      case "AssignmentPattern":
        return this.ofBinding(parent) ?? this.of(parent.right)
      default: {
        if (!parent || !isFunction(parent)) return undefined
        const index = (parent.params as Node[]).indexOf(binding)
        return this.takerOf(parent)?.blockParameter?.(index, index === parent.params.length - 1)
      }
    }
  }

  private ofThis(node: Node): Shape | undefined {
    const member = ownerOfThis(node)
    if (member?.type === "Property") return this.of(member.parent)
    const owner = member && this.of(member.parent?.parent)
    return member && isStatic(member) ? owner : owner?.instance?.()
  }

  private instanceMember(owner: ClassNode, name: string): Shape | undefined {
    const members = owner.body.body.filter((member) => !isStatic(member))
    const declared = members.findLast((member) => nameOf(member) === name)
    if (declared && !isBareField(declared)) return this.of(declared)
    for (const member of members) {
      if (member.type !== "MethodDefinition" || member.kind !== "constructor") continue
      for (const parameter of member.value.params) {
        if (parameter.type !== "TSParameterProperty") continue
        const inner: Node = parameter.parameter
        const binding = inner.type === "AssignmentPattern" ? inner.left : inner
        if (keyName(binding, false) === name) return this.ofBinding(binding)
      }
    }
    const writes = this.fieldWrites.get(owner.body)?.filter((write) => write.name === name) ?? []
    if (writes.length > 0) return this.common(writes.map((write) => write.value))
    return this.guarded(owner, () => this.of(owner.superClass)?.instance?.()?.member?.(name))
  }

  private findMember(members: readonly Node[], name: string): Shape | undefined {
    return this.of(members.findLast((member) => nameOf(member) === name))
  }

  private firstMember(types: readonly Node[], name: string): Shape | undefined {
    return types.map((type) => this.of(type)?.member?.(name)).find(Boolean)
  }

  /** What holds for every one of the alternatives, leaving aside null and undefined. */
  private common(alternatives: readonly (Node | null)[]): Shape | undefined {
    const present = alternatives.filter((node) => node !== null && !isNothing(node))
    return commonShape(present.map((node) => this.of(node)))
  }

  /** Stops a search through a type that, by mistake, extends itself. */
  private guarded(node: Node, search: () => Shape | undefined): Shape | undefined {
    if (this.searching.has(node)) return undefined
    this.searching.add(node)
    try {
      return search()
    } finally {
      this.searching.delete(node)
    }
  }
}
