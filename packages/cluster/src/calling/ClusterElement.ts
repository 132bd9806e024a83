import { type Coroutine, type Environment, HiddenElement } from "@korou/core/kernel"
import type { Activation } from "../hosting/Activation.ts"
import type { Link } from "./Link.ts"

/** The part of an entity that a coroutine belongs to: its block, or one call. */
export interface EntityWork {
  readonly callId: string | undefined
  readonly activation: Activation
  /** The entities that cannot go on while `frame` waits. Calling one of them would be a deadlock. */
  waitersOf(frame: Coroutine): readonly string[]
}

/** Carries the cluster to the coroutines inside `withCluster`. */
export class ClusterElement extends HiddenElement {
  readonly link: Link
  readonly work: EntityWork | undefined

  constructor(link: Link, work?: EntityWork) {
    super(ClusterElement)
    this.link = link
    this.work = work
  }

  static of(environment: Environment): ClusterElement | undefined {
    return environment.elements.find((element) => element instanceof ClusterElement)
  }
}
