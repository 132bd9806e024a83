import {
  type Awaiting,
  type Block,
  type CoroutineScope,
  coroutineScope,
  type Deferred,
  IllegalArgumentException,
  type Resolved,
  type Suspend,
} from "@korou/core"
import { checkBlock, jobCancellation, mustRun } from "@korou/core/kernel"

type Racer = Block<CoroutineScope>

/**
 * Runs each block in a child coroutine and gives the outcome of the first to finish, be it a result
 * or a failure. The others are cancelled at that moment, and `race` waits for their cleanup; a
 * failure in that cleanup is thrown.
 *
 * ```ts
 * const page = yield* race(() => fetchFrom(primary), () => fetchFrom(mirror))
 * ```
 */
export function race<Blocks extends readonly Racer[]>(
  ...blocks: Blocks
): Awaiting<ReturnType<Blocks[number]>, Resolved<ReturnType<Blocks[number]>>>
export function race(...blocks: Racer[]): Suspend<unknown> {
  if (blocks.length === 0) {
    throw new IllegalArgumentException(
      "race: blocks must not be empty, since nothing could win. Pass at least one.",
    )
  }
  for (const block of blocks) checkBlock("race", block)
  return mustRun("race", runRace(blocks))
}

function* runRace(blocks: readonly Racer[]): Suspend<unknown> {
  let winner: Deferred<unknown> | undefined
  yield* coroutineScope(({ async, coroutineContext }) => {
    // Under an unconfined dispatcher a block can win before the later ones are launched.
    for (let index = 0; index < blocks.length && winner === undefined; index++) {
      const racer = async(blocks[index] as (scope: CoroutineScope) => unknown)
      racer.invokeOnCompletion(() => {
        if (winner !== undefined) return
        winner = racer
        coroutineContext.cancelChildren(jobCancellation("Another block won the race"))
      })
    }
  })
  return winner?.getCompleted()
}
