import { withCluster } from "korou/cluster"
import { runMain, serve } from "korou/node"
import { accountsApi } from "./api.ts"
import { openDatabase } from "./database.ts"
import { defineAccount, defineAuditor } from "./entities.ts"
import { Ledger } from "./Ledger.ts"
import { readOptions } from "./options.ts"
import { runThree } from "./runThree.ts"

const { port, cluster, database } = readOptions()

// One of three does not outlive the process that started it.
process.once("disconnect", () => process.kill(process.pid, "SIGTERM"))

runMain(function* () {
  if (cluster) return yield* runThree(import.meta.filename, port, database)

  const ledger = new Ledger(yield* openDatabase(database))
  yield* ledger.create()
  const account = defineAccount(ledger)
  yield* withCluster({ host: [account, defineAuditor(ledger)], database }, () =>
    serve(accountsApi(account), {
      port,
      onListening: ({ url }) =>
        console.log(
          `Process ${process.pid} serves ${url}. Try: curl ${url}/accounts/savings/entries -d '{"amount":500}'`,
        ),
    }),
  )
})
