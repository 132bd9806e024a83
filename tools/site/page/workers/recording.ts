export interface Timeline {}
export function recordTimeline(): () => Timeline {
  return () => ({})
}
