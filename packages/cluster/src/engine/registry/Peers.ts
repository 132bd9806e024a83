import type { Socket } from "node:net"
import type { Runner } from "effect/cluster/Runner"
import type { RunnerAddress } from "effect/cluster/RunnerAddress"
import { type Address, addressKey } from "../../address.ts"
import type { Log } from "../Log.ts"
import { pollMillis, SILENCE_SHARE } from "../tuning.ts"

/** A row of the list of runners. */
export type Listing = readonly [runner: Runner, isHealthy: boolean]

class Peer {
  isHealthy = true
  hasAnswered = false
  isAsked = false
  /** The rounds since it last answered. */
  silence = 0
  isReported = false
}

/**
 * Pings the other runners, and tells the engine's health check which are cut off. Time is counted in
 * readings of the list, so that neither a pause of this process nor an outage of the database counts.
 */
export class Peers {
  /** Set once the engine has a client. It calls back with whether the runner answered. */
  ping: ((address: RunnerAddress, done: (hasAnswered: boolean) => void) => void) | undefined = undefined
  private readonly log: Log
  private readonly roundsPerLease: number
  private readonly sockets = new Map<Socket, string>()
  private peers = new Map<string, Peer>()
  private wasHealthy = true
  /** The rounds since any runner was let back in. Two that judge it differently then take turns only slowly. */
  private calm = Infinity

  constructor(failoverMillis: number, log: Log) {
    this.log = log
    this.roundsPerLease = failoverMillis / pollMillis(failoverMillis)
  }

  /** Whether a runner that has shards does not answer. */
  get isAnyMissing(): boolean {
    return [...this.peers.values()].some((peer) => peer.isHealthy && peer.isReported)
  }

  /** Has the connection broken if its runner drops out in silence. A paused one would keep its requests. */
  track(address: Address, socket: Socket): Socket {
    this.sockets.set(socket, addressKey(address))
    return socket.once("close", () => this.sockets.delete(socket))
  }

  makeRound(others: readonly Listing[], isHealthy: boolean): void {
    this.calm = isHealthy && !this.wasHealthy ? 0 : this.calm + 1
    this.wasHealthy = isHealthy
    const before = this.peers
    this.peers = new Map()
    for (const [{ address }, isListedHealthy] of others) {
      const key = addressKey(address)
      const peer = before.get(key) ?? new Peer()
      this.peers.set(key, peer)
      if (isListedHealthy && !peer.isHealthy) this.calm = 0
      if (!isListedHealthy && peer.isHealthy && peer.isReported) this.disconnect(key)
      peer.isHealthy = isListedHealthy
      this.ask(address, peer)
    }
    // One that still answers is leaving, and finishing its calls.
    for (const [key, peer] of before) if (peer.isReported && !this.peers.has(key)) this.disconnect(key)
  }

  /**
   * Whether the runner at `address`, which may be this one, should have shards. Only a majority puts
   * another out. A checker that is cut off from a majority puts itself out, with those on its side.
   */
  isAlive(address: Address): boolean {
    const peers = [...this.peers.values()]
    const isMajority = (count: number): boolean => 2 * count > peers.length + 1
    const isSilentFor = (rounds: number, peer: Peer): boolean => Math.min(peer.silence, this.calm) >= rounds
    const peer = this.peers.get(addressKey(address))
    // One that is still listed after a whole lease is not dead.
    if (isMajority(peers.filter((each) => isSilentFor(this.roundsPerLease + 2, each)).length))
      return peer !== undefined && peer.isHealthy && peer.isReported
    if (peer === undefined) return true
    if (!peer.isHealthy) return answers(peer)
    return (
      !isSilentFor(this.roundsPerLease * SILENCE_SHARE, peer) || !isMajority(peers.filter(answers).length + 1)
    )
  }

  private ask(address: RunnerAddress, peer: Peer): void {
    if (peer.silence++ >= this.roundsPerLease / 3 && !peer.isReported) {
      peer.isReported = true
      this.log.warn(`the runner at ${addressKey(address)} is unreachable, so calls to its entities wait.`)
    }
    if (peer.isAsked || this.ping === undefined) return
    peer.isAsked = true
    this.ping(address, (hasAnswered) => {
      peer.isAsked = false
      if (!hasAnswered) return
      if (peer.isReported) this.log.recovered(`the runner at ${addressKey(address)} is reachable again.`)
      peer.hasAnswered = true
      peer.isReported = false
      peer.silence = 0
    })
  }

  private disconnect(key: string): void {
    for (const [socket, peer] of this.sockets)
      if (peer === key) socket.destroy(new Error("It has dropped out."))
  }
}

function answers(peer: Peer): boolean {
  return peer.hasAnswered && !peer.isReported
}
