import type { Suspend } from "@korou/core"
import type { Environment } from "@korou/core/kernel"
import { MutableStateFlow } from "@korou/flow"
import { EntityHost, type Tenure } from "../hosting/EntityHost.ts"
import { Runner } from "../hosting/Runner.ts"
import type { Settings } from "../options.ts"
import { kindOf, type Message, MOVED } from "../wire.ts"
import { type Abandon, type Link, notHosted, type Sender, SHUT_DOWN } from "./Link.ts"

const FOR_GOOD: Tenure = { holdsLease: () => true, isOpen: () => true }

/** The link of a cluster of one process. It carries the same messages, with no engine and no timers. */
export class LocalLink implements Link {
  readonly runner: Runner
  readonly readiness: MutableStateFlow<boolean> = MutableStateFlow(true)
  private readonly hosts = new Map<string, EntityHost>()

  constructor(environment: Environment, settings: Settings) {
    this.runner = new Runner(this, environment, settings)
  }

  *open(): Suspend<void> {
    const { runner } = this
    const { definitions } = runner.settings
    for (const each of definitions)
      if (each.kind === "entity") this.hosts.set(each.name, new EntityHost(runner, each, FOR_GOOD))
    for (const each of definitions) if (each.kind === "singleton") runner.startSingleton(each)
  }

  send(request: Message, sender: Sender): Abandon {
    const host = this.hosts.get(sender.type)
    if (host !== undefined)
      return host.receive(request, (reply) =>
        kindOf(reply) === MOVED ? sender.onLost(SHUT_DOWN) : sender.onReply(reply),
      )
    sender.onLost(notHosted(sender.type))
    return () => {}
  }

  *close(): Suspend<void> {
    this.readiness.value = false
    this.runner.cancelSingletons()
    yield* this.runner.singletons.join()
    yield* this.runner.stopEntities()
  }
}
