import { delay, flow, runBlocking, withTimeout } from "korou"

function* parseRow(row) {
  yield* delay(1)
  throw new RangeError(`Row ${row} has no price`)
}

function* importPrices() {
  const rows = flow(function* readRows({ emit }) {
    yield* emit(7)
  })
  yield* rows.map(parseRow).buffer().collect()
}

function* nightly() {
  yield* withTimeout("1 minute", importPrices)
}

await runBlocking(nightly).catch((error) => console.log(error.stack))
