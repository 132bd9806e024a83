/**
 * `tasks` without the one that has `id`. The last one takes the map with it: an old map that is emptied rebuilds its table
 * in the old generation, and doing so just after a large buffer has come starts a full collection.
 */
export function without<T>(tasks: Map<number, T>, id: number): Map<number, T> {
  if (tasks.size === 1 && tasks.has(id)) return new Map()
  tasks.delete(id)
  return tasks
}
