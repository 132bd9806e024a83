// A `CoroutineExceptionHandler` hears of a failure that reached a root coroutine.
// One on a child is never called, because the child hands its failure to its parent.
import {
  CoroutineExceptionHandler,
  CoroutineName,
  CoroutineScope,
  IllegalStateException,
  Job,
  launch,
  runBlocking,
} from "korou"

function pager(owner: string): CoroutineExceptionHandler {
  return CoroutineExceptionHandler((context, e) =>
    console.log(`${owner} paged about ${context.get(CoroutineName)?.name}: ${(e as Error).message}`),
  )
}

await runBlocking(function* ({ coroutineContext }) {
  const nightly = CoroutineScope([coroutineContext, Job(), pager("operations")])
  const payroll = nightly.launch(CoroutineName("payroll"), function* () {
    launch([CoroutineName("payslips"), pager("the print room")], function* () {
      throw new IllegalStateException("out of paper")
    })
  })
  yield* payroll.join()
  console.log(`the nightly scope is active: ${nightly.isActive}`)
})
