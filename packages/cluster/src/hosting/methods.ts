import { IllegalArgumentException } from "@korou/core"
import { show } from "@korou/core/utilities"

type Method = (...args: unknown[]) => unknown

/** Throws unless an entity's block returned something that can be called. */
export function checkMethods(label: string, returned: unknown): asserts returned is object {
  if (typeof returned === "object" && returned !== null) return
  throw new IllegalArgumentException(
    `${label}: its block must return an object of methods, but returned ${show(returned)}.`,
  )
}

/** The object's own method `name`. The name comes from another process, so nothing inherited counts, and no getter runs. */
export function findMethod(label: string, methods: object, name: string): Method {
  const method = ownMethod(methods, name)
  if (method !== undefined) return method
  const names = Object.keys(methods).filter((key) => ownMethod(methods, key) !== undefined)
  const hint = name in methods ? " Only the returned object's own methods can be called." : ""
  throw new IllegalArgumentException(
    `${label} has no method named ${show(name)}. It has: ${names.join(", ") || "none"}.${hint}`,
  )
}

function ownMethod(methods: object, name: string): Method | undefined {
  const value: unknown = Object.getOwnPropertyDescriptor(methods, name)?.value
  return typeof value === "function" ? (value as Method) : undefined
}
