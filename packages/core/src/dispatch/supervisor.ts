import * as Context from "effect/Context"
import type { Supervisor } from "effect/Supervisor"

/**
 * The service that `effect/Supervisor` exports, by its key. That module is experimental, so any release
 * of Effect may move it, and importing it would then keep Korou from loading.
 */
export const CurrentSupervisor: Context.Reference<Supervisor | undefined> = /* @__PURE__ */ Context.Reference<
  Supervisor | undefined
>("effect/Supervisor", { defaultValue: () => undefined })
