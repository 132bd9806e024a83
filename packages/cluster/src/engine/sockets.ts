import { createHash } from "node:crypto"
import { createConnection, type Socket as Connection } from "node:net"
import { connect, type ConnectionOptions, type SecureContextOptions } from "node:tls"
import * as NodeSocket from "@effect/platform-node/NodeSocket"
import * as NodeSocketServer from "@effect/platform-node/NodeSocketServer"
import * as Runners from "effect/cluster/Runners"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as RpcClient from "effect/rpc/RpcClient"
import { RpcSerialization } from "effect/rpc/RpcSerialization"
import * as Schedule from "effect/Schedule"
import type { Scope } from "effect/Scope"
import { isSocketError, Socket } from "effect/socket/Socket"
import type { SocketServer } from "effect/socket/SocketServer"
import { IllegalStateException } from "@korou/core"
import type { Address } from "../address.ts"
import type { NetworkSettings } from "../options.ts"
import { closeWhenSilent, coalesceWrites, socketOver } from "./connections.ts"
import type { Peers } from "./registry/Peers.ts"
import { SILENCE_SHARE } from "./tuning.ts"

/**
 * TLS with the secret as its pre-shared key, so that each side proves to know it before any message is
 * read. TLS 1.3 would let a server answer with a certificate instead; this one suite has none.
 */
const PRE_SHARED_KEY_ONLY: SecureContextOptions = {
  ciphers: "ECDHE-PSK-CHACHA20-POLY1305",
  minVersion: "TLSv1.2",
  maxVersion: "TLSv1.2",
}
const HANDSHAKE_MILLIS = 3000
const RECONNECT_MILLIS = 250

/** Listens where the settings say. */
export function listen({
  listen: address,
  secret,
  failoverMillis,
}: NetworkSettings): Effect.Effect<SocketServer["Service"], Error, Scope> {
  const options = { ...address, noDelay: true }
  const listening =
    secret === undefined
      ? NodeSocketServer.make(options)
      : NodeSocketServer.makeTls({
          ...options,
          ...PRE_SHARED_KEY_ONLY,
          handshakeTimeout: HANDSHAKE_MILLIS,
          pskCallback: () => keyOf(secret),
        })
  return Effect.mapError(
    Effect.map(listening, (server) => adapted(server, failoverMillis)),
    ({ reason: { cause } }) => {
      const message = `withCluster could not listen on ${address.host}:${address.port}: ${(cause as Error).message}`
      return new IllegalStateException(message, cause)
    },
  )
}

function adapted(server: SocketServer["Service"], failoverMillis: number): SocketServer["Service"] {
  return {
    address: server.address,
    run: (handler) =>
      server.run((socket) =>
        Effect.serviceOption(NodeSocket.NetSocket).pipe(
          Effect.map(
            Option.map((connection) => {
              coalesceWrites(connection)
              closeWhenSilent(connection, failoverMillis)
            }),
          ),
          Effect.andThen(handler(socket)),
          // A peer that dies resets its connection, which the engine would log as an unhandled error.
          Effect.catchDefect((defect) => (isSocketError(defect) ? Effect.void : Effect.die(defect))),
        ),
      ),
  }
}

/** Connects to other runners. One that has been silent for about `failoverTime` counts as lost. */
export function clientProtocol(
  { secret, failoverMillis }: NetworkSettings,
  peers: Peers,
): Layer.Layer<Runners.RpcClientProtocol, never, RpcSerialization> {
  const liveness = {
    pingInterval: failoverMillis / 4,
    pingTimeout: failoverMillis * SILENCE_SHARE,
    retryPolicy: Schedule.spaced(RECONNECT_MILLIS),
  }
  const open = ({ host, port }: Address): Effect.Effect<Socket> => {
    const address = { host, port }
    const make = (): Connection =>
      secret === undefined ? createConnection(address) : connect({ ...address, ...clientOptions(secret) })
    const readyEvent = secret === undefined ? "connect" : "secureConnect"
    return socketOver(() => peers.track(address, make().setNoDelay()), readyEvent, HANDSHAKE_MILLIS)
  }
  return Layer.effect(Runners.RpcClientProtocol)(
    Effect.map(Effect.service(RpcSerialization), (serialization) => ({
      codecFor: serialization.codecFor,
      make: (address) =>
        RpcClient.makeProtocolSocket(liveness).pipe(
          Effect.provideServiceEffect(Socket, open(address)),
          Effect.provideService(RpcSerialization, serialization),
        ),
    })),
  )
}

/** Fails if the runner at `address` answers, and disagrees about the secret. One that does not answer may be dead. */
export function checkSecretWith(
  { host, port }: Address,
  secret: string | undefined,
): Effect.Effect<void, Error> {
  return Effect.callback<void, Error>((resume) => {
    const socket = connect({ host, port, ...clientOptions(secret ?? "") })
    const end = (problem?: string): void => {
      socket.destroy()
      if (problem === undefined) return resume(Effect.void)
      const message = `withCluster: the runner at ${host}:${port} ${problem}. Pass the same secret in every process.`
      resume(Effect.fail(new IllegalStateException(message)))
    }
    socket.once("secureConnect", () => end()).setTimeout(HANDSHAKE_MILLIS, () => end())
    socket.on("error", ({ code = "" }: NodeJS.ErrnoException) => {
      if (code.includes("ALERT"))
        end(secret === undefined ? "has a secret, and this process has none" : "has another secret")
      else
        end(
          code.startsWith("ERR_SSL_") && secret !== undefined
            ? "has no secret, and this process has one"
            : undefined,
        )
    })
    return Effect.sync(() => socket.destroy())
  })
}

function clientOptions(secret: string): ConnectionOptions {
  return {
    ...PRE_SHARED_KEY_ONLY,
    pskCallback: () => ({ identity: "korou", psk: keyOf(secret) }),
    // There is no certificate to hold a name.
    checkServerIdentity: () => undefined,
  }
}

function keyOf(secret: string): Buffer {
  return createHash("sha256").update(`korou/cluster ${secret}`).digest()
}
