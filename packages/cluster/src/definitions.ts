import type { CoroutineScope } from "@korou/core"
import { badArgument } from "@korou/core/utilities"

/** What `entity` and `singleton` make, to be listed in `withCluster`'s `host`. */
export interface Hosted {
  /** Its name throughout the cluster. */
  readonly name: string
  readonly "~korou/Hosted": true
}

export interface EntityDefinition {
  readonly kind: "entity"
  readonly name: string
  readonly idleMillis: number | undefined
  readonly block: (id: string, scope: CoroutineScope) => unknown
}

export interface SingletonDefinition {
  readonly kind: "singleton"
  readonly name: string
  readonly block: (scope: CoroutineScope) => unknown
}

export type Definition = EntityDefinition | SingletonDefinition

const DEFINITION = Symbol("definition")

/** Turns `face` into the public value for `definition`. */
export function hosted<Face extends object>(face: Face, definition: Definition): Face & Hosted {
  return Object.defineProperties(face, {
    name: { value: definition.name },
    [DEFINITION]: { value: definition },
  }) as Face & Hosted
}

/** What stands behind an item of `withCluster`'s `host`. */
export function definitionOf(item: Hosted, index: number): Definition {
  const definition: unknown = Reflect.get(Object(item), DEFINITION)
  if (definition !== undefined) return definition as Definition
  throw badArgument("withCluster", `host[${index}]`, "what entity() or singleton() returned", item)
}

/** Throws unless `name` can name an entity type or a singleton. */
export function checkName(caller: string, name: unknown): void {
  if (typeof name !== "string" || name === "")
    throw badArgument(caller, "name", "a string that is not empty", name)
}
