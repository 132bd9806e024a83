import { KorouException, nameException } from "@korou/core/utilities"

/**
 * The thread that ran a task ended first: it called `process.exit`, ran out of memory, or had an
 * uncaught error, which is then the `cause`. The task may have done part of its work.
 */
export class WorkerDiedException extends KorouException {}
nameException(WorkerDiedException, "WorkerDiedException")
