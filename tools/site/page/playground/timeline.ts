import type { Timeline } from "../workers/recording.ts"
export function drawTimeline(_t: Timeline): HTMLElement[] {
  return []
}
