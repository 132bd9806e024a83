import type { Resolved } from "@korou/core"
import type { Flow } from "@korou/flow"

/** What a remote function takes. */
export type ArgumentsOf<Task> = Task extends (...args: infer Arguments) => unknown ? Arguments : never
/** What a remote function gives, once it has run. */
export type ResultOf<Task> = Task extends (...args: never) => infer Returned ? Resolved<Returned> : never
/** What the flow of a remote function emits. */
export type ElementOf<Task> = ResultOf<Task> extends Flow<infer Element> ? Element : never

/** The names of the functions that give a flow, or of those that do not. */
export type TaskName<Tasks, GivesFlow extends boolean> = {
  [Name in keyof Tasks & string]: Tasks[Name] extends (...args: never) => unknown
    ? GivesFlow extends IsFlow<ResultOf<Tasks[Name]>>
      ? Name
      : never
    : never
}[keyof Tasks & string]

// A function that only throws gives `never`, and an untyped one may give either.
type IsFlow<Result> = [Result] extends [never] ? false : Result extends Flow<unknown> ? true : false
