import { KorouException, nameException } from "@korou/core/utilities"

/** A test could not finish. The message lists the coroutines that are stuck and what they wait for. */
export class UncompletedCoroutinesError extends KorouException {}
nameException(UncompletedCoroutinesError, "UncompletedCoroutinesError")
