/** One alternative of a `select`, such as `channel.onReceive(block)`. `R` is its block's result. */
export interface SelectClause<out R> {
  readonly "~korou/SelectClause": { readonly result?: R }
}
