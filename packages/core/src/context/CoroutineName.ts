import { AbstractCoroutineContextElement, type CoroutineContextElement } from "./CoroutineContext.ts"
import { type InstanceCheck, recognizing } from "../support/instanceCheck.ts"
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
export const CoroutineName: ((name: string) => CoroutineName) & InstanceCheck<CoroutineName> =
  /* @__PURE__ */ recognizing(
    function CoroutineName(name: string): CoroutineName {
      if (typeof name !== "string") throw badArgument("CoroutineName", "name", "a string", name)
      return new NameElement(name)
    },
    (value): value is CoroutineName => value instanceof NameElement,
  )
