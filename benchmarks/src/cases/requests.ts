import type { Case } from "../harness/model.ts"
import { faster } from "../harness/targets.ts"
import { sumBelow } from "./common.ts"

const request: Omit<Case, "group"> = {
  name: "request",
  title: "A deadline and four calls",
  work: "50 clients make N requests: each is a root with a timeout, three calls side by side, and then a fourth",
  size: 10_000,
  longer: 2,
  peers: ["promises", "controllers", "signals", "effect"],
  expected: (n) => 3 * sumBelow(n),
  targets: [faster("promises", 0.33), faster("signals", 1.5), faster("effect", 3)],
}

/** What a server does for each request, without the sockets. */
export const requests: Omit<Case, "group">[] = [
  request,
  {
    ...request,
    name: "request-context",
    title: "The same with AsyncLocalStorage",
    work: "`request` again, while each request has its own `AsyncLocalStorage` store, which every call reads",
  },
]
