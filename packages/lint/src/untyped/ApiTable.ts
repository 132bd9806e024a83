/** What the rule needs to know about one export of Korou, or one member of its types. */
export interface ApiMember {
  /** The Korou type of the value itself. */
  readonly type?: string
  /** The Korou type that calling or constructing it gives, after `yield*` if it suspends. */
  readonly returns?: string
  /** Whether a call suspends: always, or only with these numbers of arguments. */
  readonly suspends?: true | readonly number[]
  /** Present if it takes a lambda: the Korou type of each of the lambda's parameters. */
  readonly block?: readonly (string | null)[]
  /** The Korou type of the lambda's last parameter, where the number of those before it varies. */
  readonly receiver?: string
}

/** One of Korou's interfaces or classes. */
export interface ApiType {
  readonly bases?: readonly string[]
  readonly members?: Readonly<Record<string, ApiMember>>
}

/** The public API, as far as it leads to suspending calls. */
export interface ApiTable {
  readonly exports: Readonly<Record<string, ApiMember>>
  readonly types: Readonly<Record<string, ApiType>>
}
