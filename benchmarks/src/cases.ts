import { channels } from "./cases/channels.ts"
import { coroutines } from "./cases/coroutines.ts"
import { flows } from "./cases/flows.ts"
import { node } from "./cases/node.ts"
import { requests } from "./cases/requests.ts"
import type { Case } from "./harness/model.ts"

/** Every case, in the order of the report. */
export const cases: readonly Case[] = Object.entries({ requests, coroutines, channels, flows, node }).flatMap(
  ([group, members]) => members.map((member) => ({ ...member, group: group as Case["group"] })),
)
