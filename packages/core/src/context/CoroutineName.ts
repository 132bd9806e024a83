import { AbstractCoroutineContextElement, type CoroutineContextElement } from "./CoroutineContext.ts"
import { badArgument } from "../support/checks.ts"

/** A name for a coroutine and its children, shown in dumps, logs and errors. */
export interface CoroutineName extends CoroutineContextElement {
  readonly name: string
}

class NameElement extends AbstractCoroutineContextElement implements CoroutineName {
  readonly name: string

  constructor(name: string) {
    super(CoroutineName)
    this.name = name
  }

  override toString(): string {
    return `CoroutineName(${this.name})`
  }
}

/** Names a coroutine: `launch(CoroutineName("sync"), block)`. Also the key: `context.get(CoroutineName)`. */
export function CoroutineName(name: string): CoroutineName {
  if (typeof name !== "string") throw badArgument("CoroutineName", "name", "a string", name)
  return new NameElement(name)
}
