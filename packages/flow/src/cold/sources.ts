import { checkFunction } from "@korou/core/utilities"
import { type FlowBase, flowBaseOf } from "./FlowBase.ts"

/** The flows of a call that takes them either one by one or as one iterable. */
export function flowsOf(caller: string, parameters: readonly unknown[]): Array<FlowBase<unknown>> {
  const flows = isOneIterable(parameters) ? [...parameters[0]] : parameters
  return flows.map((flow) => flowBaseOf(caller, "each flow", flow))
}

function isOneIterable(parameters: readonly unknown[]): parameters is readonly [Iterable<unknown>] {
  return parameters.length === 1 && Symbol.iterator in Object(parameters[0])
}

/** Several flows, and the lambda that takes their latest values. */
export interface Sources {
  readonly sources: ReadonlyArray<FlowBase<unknown>>
  /** Calls the user's lambda, which gets its own copy of `values`, and then `collector` if there is one. */
  readonly transform: (values: readonly unknown[], collector?: unknown) => unknown
}

/** Reads `(...flows, (...values) => ...)` or `(flows, (values) => ...)`. */
export function readSources(caller: string, parameters: readonly unknown[]): Sources {
  const lambda = parameters.at(-1) as (...values: unknown[]) => unknown
  const leading = parameters.slice(0, -1)
  checkFunction(caller, "transform", lambda)
  const takesArray = isOneIterable(leading)
  return {
    sources: flowsOf(caller, leading),
    transform(values, collector) {
      const given = takesArray ? [values.slice()] : values
      return collector === undefined ? lambda(...given) : lambda(...given, collector)
    },
  }
}
