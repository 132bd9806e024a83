import { withSourcePositions } from "./servedSources.ts"

/** Tells the developer of something that is no failure. */
export function warn(message: string): void {
  console.warn("Korou: %s", withSourcePositions(message))
}
