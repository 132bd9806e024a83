import { KorouException, nameException } from "../../core/src/internal.ts"

/** A test could not finish. The message lists the coroutines that are stuck and what they wait for. */
export class UncompletedCoroutinesError extends KorouException {}
nameException(UncompletedCoroutinesError, "UncompletedCoroutinesError")
