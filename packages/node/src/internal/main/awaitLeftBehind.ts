import { describeStuck } from "@korou/core/hooks"
import { leftBehind } from "@korou/core/kernel"
import { startHostTimer, stopHostTimer } from "@korou/core/utilities"

/** Waits for the work that cancelled callers left behind: for `millis` at most, and only while something could end it. */
export async function awaitLeftBehind(millis: number): Promise<void> {
  if (leftBehind.size === 0) return
  await new Promise<void>((resolve) => {
    const end = (): void => {
      stopHostTimer(timer)
      process.off("beforeExit", end)
      resolve()
    }
    const next = (): void => {
      const [oldest] = leftBehind
      if (oldest === undefined) end()
      else oldest.whenCompleted(next)
    }
    const timer = startHostTimer(end, millis)
    timer.unref?.()
    process.once("beforeExit", end)
    next()
  })
  if (leftBehind.size === 0) return
  const shown = [...leftBehind].slice(0, 10).map(describeStuck)
  console.error("%s", `Work that cancelled coroutines left behind has not finished:\n${shown.join("\n")}`)
}
