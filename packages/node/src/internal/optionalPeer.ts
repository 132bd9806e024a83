import { IllegalStateException } from "@korou/core"

const PEER = "@effect/platform-node"

/** The error to throw when loading a module for `feature` failed: advice if the optional peer is missing. */
export function explainMissingPeer(feature: string, failure: unknown): unknown {
  const { code, message } = failure as NodeJS.ErrnoException
  if (code?.endsWith("MODULE_NOT_FOUND") !== true || !message.includes(`'${PEER}`)) return failure
  return new IllegalStateException(
    `${feature} needs the package ${PEER}. Install it with \`npm install ${PEER}\`.`,
    failure,
  )
}
