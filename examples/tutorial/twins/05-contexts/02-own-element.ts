// Your own context element carries a value to every call below, without a parameter.
// In Korou the class is its own key, and `a + b` is `[a, b]` or `a.plus(b)`.
import {
  AbstractCoroutineContextElement,
  CoroutineName,
  currentCoroutineContext,
  delay,
  launch,
  runBlocking,
  type Suspend,
  withContext,
} from "korou"

class Tenant extends AbstractCoroutineContextElement {
  readonly id: string
  constructor(id: string) {
    super(Tenant)
    this.id = id
  }
}

function* query(table: string): Suspend<void> {
  yield* delay(10)
  const context = currentCoroutineContext()
  console.log(`${context.get(CoroutineName)?.name} reads ${context.get(Tenant)?.id ?? "public"}.${table}`)
}

await runBlocking(CoroutineName("startup"), function* () {
  yield* query("plans")
  yield* withContext([new Tenant("acme"), CoroutineName("billing")], function* () {
    launch(() => query("invoices"))
  })
  yield* query("plans")
})
