import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import { cutsBlockShort, holdsDuringLambda, restartsLambda } from "../analysis/conventions.ts"
import { outwardsFrom } from "../analysis/Syntax.ts"
import type { Check } from "./Check.ts"

const ADVICE = "Write a `function*`, with `yield* awaitPromise((signal) => …)` in place of `await`."

/** Reports an `async` lambda in the places that rely on being able to stop it. */
export const noAsyncLambda: Check<"restarted" | "guarded" | "timed"> = {
  description: "Disallow an `async` lambda where cancellation has to stop it",
  messages: {
    restarted: `\`{{name}}\` cancels its lambda when a new value comes, but nothing can stop a promise. ${ADVICE}`,
    guarded: `Nothing can stop an \`async\` lambda, so a cancelled \`{{name}}\` holds on until it ends. ${ADVICE}`,
    timed: `Nothing can stop an \`async\` lambda, so the \`{{name}}\` around this one cannot end it. ${ADVICE}`,
  },
  *find(code) {
    const { syntax, types } = code
    for (const call of code.nodes) {
      if (!syntax.is(call, "CallExpression")) continue
      const node = call.arguments.at(-1)
      if (!node || !types.resultsOf(types.of(node)).some((result) => types.mayHave(result, "then"))) continue
      const name = types.korouCallee(call)
      if (name === undefined || name === "awaitPromise") continue
      if (restartsLambda(code, call)) yield { node, messageId: "restarted", data: { name } }
      // One call that cannot be stopped, as in `withLock(() => file.write(text))`, is rightly awaited to its end.
      else if (!isAsync(code, node)) continue
      else if (holdsDuringLambda(name)) yield { node, messageId: "guarded", data: { name } }
      else {
        const timer = timerAround(code, node)
        if (timer) yield { node, messageId: "timed", data: { name: timer } }
      }
    }
  },
}

function isAsync({ syntax, types }: Code, lambda: ts.Node): boolean {
  const declaration = types.declarationOf(types.of(lambda).getSymbol())
  return syntax.isFunction(declaration) && syntax.isAsync(declaration)
}

function timerAround(code: Code, lambda: ts.Node): string | undefined {
  const timer = outwardsFrom(lambda)
    .map((outer) => code.syntax.isFunction(outer) && code.syntax.takerOf(outer))
    .find((taker) => taker && cutsBlockShort(code, taker))
  return timer ? code.types.korouCallee(timer) : undefined
}
