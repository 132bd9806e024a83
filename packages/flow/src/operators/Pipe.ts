import { checkFunction } from "@korou/core/utilities"
import type { Methods } from "../cold/methods.ts"
import type { Flow } from "../Flow.ts"

type Step<A, B> = (input: A) => B

/** The way in for your own operators. */
export interface PipeOperator {
  /**
   * Passes the flow through the given functions in turn: `flow.pipe(f, g)` is `g(f(flow))`.
   *
   * ```ts
   * yield* flowOf(1, 2, 3).pipe((numbers) => numbers.drop(1).map((n) => -n)).collect(console.log)
   * // Prints: -2, -3
   * ```
   */
  pipe<A>(a: Step<this, A>): A
  pipe<A, B>(a: Step<this, A>, b: Step<A, B>): B
  pipe<A, B, C>(a: Step<this, A>, b: Step<A, B>, c: Step<B, C>): C
  pipe<A, B, C, D>(a: Step<this, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>): D
  pipe<A, B, C, D, E>(a: Step<this, A>, b: Step<A, B>, c: Step<B, C>, d: Step<C, D>, e: Step<D, E>): E
}

/** Implements `PipeOperator`. */
export const pipeOperator = <T>(): Methods<Pick<Flow<T>, keyof PipeOperator>, T> => ({
  pipe<A>(...operators: Array<Step<Flow<T> | A, A>>): A {
    for (const operator of operators) checkFunction("pipe", "operator", operator)
    return operators.reduce<Flow<T> | A>((input, operator) => operator(input), this) as A
  },
})
