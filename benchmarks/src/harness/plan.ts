import type { Case, Peer } from "./model.ts"
import type { Options } from "./options.ts"

/** One process to run. */
export interface Trial {
  readonly peer: Peer
  readonly size: number
}

/** The processes for a case: Korou at every size that a peer uses, each followed by those peers. */
export function trialsOf(one: Case, options: Pick<Options, "peers" | "size">): Trial[] {
  const given = one.fixedSize ? undefined : options.size
  const size = given ?? one.size
  const rivals = one.peers
    .filter((peer) => options.peers.includes(peer))
    .map((peer) => ({ peer, size: given ?? one.smaller?.[peer] ?? size }))
  const sizes = new Set([size, ...rivals.map((rival) => rival.size)])
  if (one.scales) sizes.add(Math.ceil(size / 10))
  return [...sizes].flatMap((each): Trial[] => [
    { peer: "korou", size: each },
    ...rivals.filter((rival) => rival.size === each),
  ])
}
