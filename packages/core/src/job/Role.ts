/** What sets one kind of job apart, where that is a name or a rule and takes no code. */
export interface Role {
  /** Kotlin's class name for this kind of job, which shows in cancellation messages. */
  readonly kind: string
  /**
   * Where its failure goes. `"thrown"`: to the code that started it, and not to its parent.
   * Otherwise to its parent; if that refuses, it is `"reported"` to the handler or `"kept"` for `await`.
   */
  readonly failure: "thrown" | "reported" | "kept"
  /** Whether it lives on when a child fails. */
  readonly supervises: boolean
  /** Whether nobody can read what its block returns. */
  readonly dropsResult: boolean
  /** Whether its block runs while `withCallback` or `withResource` holds something for it. */
  readonly holdsResource: boolean
  /** Whether its caller is an Effect, which gets the whole `Cause` of a failure. */
  readonly returnsCause: boolean
  /** Whether it is a `Deferred` to its user. */
  readonly isDeferred: boolean
  /** Whether it is among the `blockingRoots`. */
  readonly isBlocking: boolean
  /** Whether its parent is cancelled along with it, so that its timeout is not silent. */
  readonly cancelsItsParent: boolean
}

/** Describes a kind of job. Every role has every field, so that reading one meets a single hidden class. */
/* @__NO_SIDE_EFFECTS__ */
export function role(kind: string, failure: Role["failure"], traits?: Partial<Role>): Role {
  return {
    kind,
    failure,
    supervises: false,
    dropsResult: failure === "reported",
    holdsResource: false,
    returnsCause: false,
    isDeferred: false,
    isBlocking: false,
    cancelsItsParent: false,
    ...traits,
  }
}
