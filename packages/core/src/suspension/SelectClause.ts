/**
 * One alternative of a `select`, such as `channel.onReceive(block)`. `R` is its block's result. It
 * does nothing by itself, and any number of selects may use it.
 */
export interface SelectClause<out R> {
  readonly "~korou/SelectClause": { readonly result?: R }
}
