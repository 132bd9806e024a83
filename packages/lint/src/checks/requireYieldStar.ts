import type ts from "typescript"
import type { Code } from "../analysis/Code.ts"
import { Fates, type Followed, type Misuse } from "../analysis/Fate.ts"
import { type Use, useOf } from "../analysis/Use.ts"
import { type Check, type Finding, insert } from "./Check.ts"
import { ignoredCallback } from "./ignoredCallbacks.ts"
import { returnedPromise } from "./returnedPromises.ts"
import { addYieldStar, canSuspendAt } from "./yieldStarFixes.ts"
import { type YieldStarMessage, yieldStarMessages } from "./yieldStarMessages.ts"

type Found = Finding<YieldStarMessage>

/** The uses that are mistakes even for a value that other code may run as well. */
const ALWAYS_WRONG = new Set<Use["role"]>(["dropped", "awaited", "tested", "text", "returned"])
const TAKING_OUT = new Set(["at", "find", "findLast", "get", "pop", "shift"])

/** Reports a suspending call that is never run, and `yield` where `yield*` was meant. */
export const requireYieldStar: Check<YieldStarMessage> = {
  description: "Require `yield*` on suspending calls",
  messages: yieldStarMessages,
  find(code) {
    const { syntax, nodes } = code
    const fates = new Fates(code)
    // Calls come first, so that one which is stored and then misused is reported once, where `yield*` belongs.
    return [
      ...nodes.map((node) => syntax.is(node, "CallExpression") && checkCall(code, fates, node)),
      ...nodes.map((node) => syntax.isReference(node) && checkReference(code, fates, node)),
      ...nodes.map((node) => syntax.is(node, "YieldExpression") && checkYield(code, node)),
      ...nodes.map((node) => ignoredCallback(code, node)),
      ...nodes.map((node) => returnedPromise(code, node)),
    ].filter((finding) => !!finding)
  },
}

function checkCall(code: Code, fates: Fates, node: ts.CallExpression): Found | undefined {
  const pending = code.coroutines.pendingOf(node)
  if (!pending) return checkCollected(code, fates, node)
  if (pending.isOptional && isTakenOut(code, node)) return undefined
  if (pending.kind === "effect") return checkReference(code, fates, node)
  return judge(code, fates, node, { ...pending, isFresh: true, isHeld: false })
}

/** Whether `call` gives an element of a generic collection, as `queue.shift()` does, and so makes nothing. */
function isTakenOut({ syntax, types }: Code, call: ts.CallExpression): boolean {
  if (!TAKING_OUT.has(syntax.memberName(call.expression) ?? "")) return false
  const declared = types.signatureOf(call)?.type
  const parts = declared ? syntax.ownNodesOf(declared).slice(1) : []
  return parts.some((part) => part.parent === declared && types.has(types.of(part), "TypeParameter"))
}

/** `items.map(save)` and `promise.then(save)` make suspending calls, and hand them over inside their result. */
function checkCollected(code: Code, fates: Fates, node: ts.CallExpression): Found | undefined {
  const { syntax, types, coroutines } = code
  const inside = (type: ts.Type | undefined) =>
    type && ["Array", "Promise"].includes(types.nameOf(type) ?? "") ? types.argumentsOf(type)[0] : undefined
  const outer = inside(types.of(node))
  const element = inside(outer) ?? outer
  const pending = element && coroutines.pendingOfType(element)
  if (!pending) return undefined
  const given = node.arguments.flatMap((argument): readonly ts.Node[] => {
    if (syntax.is(argument, "ObjectLiteralExpression"))
      return argument.properties.flatMap(({ name }) => name ?? [])
    return syntax.is(argument, "ArrayLiteralExpression") ? argument.elements : [argument]
  })
  if (!given.some((callback) => coroutines.resultOf(callback))) return undefined
  const fate = fates.of(node, { ...pending, isFresh: true, isHeld: true })
  if (fate === "handled") return undefined
  return { node, messageId: "unrunResults", data: { call: syntax.describe(node) } }
}

function checkReference(code: Code, fates: Fates, node: ts.Node): Found | undefined {
  const { syntax, types, coroutines } = code
  if (!ALWAYS_WRONG.has(useOf(syntax, node, false).role)) return undefined
  const pending = coroutines.pendingOf(node)
  if (!pending || fates.deadEnds.has(types.symbolOf(node))) return undefined
  if (pending.kind === "effect" && !coroutines.isCoroutine(syntax.functionAround(node))) return undefined
  const { role } = useOf(syntax, node, pending.isOptional)
  // What may or may not be a call is usually returned as a value once a test has ruled the call out.
  if (!ALWAYS_WRONG.has(role) || (pending.isOptional && role !== "dropped")) return undefined
  return judge(code, fates, node, { ...pending, isFresh: false, isHeld: false })
}

function judge(code: Code, fates: Fates, node: ts.Node, followed: Followed): Found | undefined {
  const fate = fates.of(node, followed)
  if (fate === "handled" || fate === "inspected" || fate === "yielded") return undefined
  const call = code.syntax.describe(node)
  const canSuspend = canSuspendAt(code, node)
  const advice = canSuspend ? `Write \`yield* ${call}\`.` : "It needs `yield*`, inside a `function*`."
  // `yield* job?.join()` would throw when the job is missing, and a variable's call may be run elsewhere.
  const isSafe = !followed.isOptional && (code.syntax.is(node, "CallExpression") || fate === "returned")
  const wanted = fate === "stored" ? code.types.expectedOf(node) : undefined
  const isKeptAsCall = wanted !== undefined && code.coroutines.pendingOfType(wanted) !== undefined
  const fix = canSuspend && isSafe && !isKeptAsCall ? addYieldStar(code, node) : undefined
  return { node, messageId: messageFor(fate, canSuspend, followed), data: { call, advice }, fix }
}

function messageFor(
  fate: Exclude<Misuse, "yielded">,
  canSuspend: boolean,
  value: Followed,
): YieldStarMessage {
  if (fate !== "dropped") return fate
  if (!canSuspend) return "outsideGenerator"
  return value.isOptional ? "neverRunOptional" : "neverRun"
}

function checkYield({ syntax, types, coroutines }: Code, node: ts.YieldExpression): Found | undefined {
  const fn = syntax.functionAround(node)
  if (node.asteriskToken || !syntax.isGenerator(fn)) return undefined
  const { expression } = node
  const pending = expression && coroutines.pendingOf(expression)
  if (pending?.kind !== "call" && !coroutines.isCoroutine(fn)) return undefined
  if (!expression) return { node, messageId: "emptyYield" }
  if (coroutines.isSuspension(types.of(expression))) return undefined
  if (!pending) return { node, messageId: "plainYield" }
  const fix = pending.isOptional ? undefined : [insert(node.getStart() + "yield".length, "*")]
  return { node, messageId: "missingStar", data: { call: syntax.describe(expression) }, fix }
}
