import { IllegalArgumentException } from "@korou/core"
import { badArgument } from "@korou/core/utilities"
import type { Lifecycle } from "../Lifecycle.ts"

/** An enum's constant, which prints as its name. */
class Constant<Name extends string> {
  readonly name: Name

  constructor(name: Name) {
    this.name = name
  }

  toString(): string {
    return this.name
  }

  toJSON(): string {
    return this.name
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.name
  }
}

class State extends Constant<Lifecycle.State["name"]> implements Lifecycle.State {
  readonly ordinal: number

  constructor(name: Lifecycle.State["name"], ordinal: number) {
    super(name)
    this.ordinal = ordinal
    Object.freeze(this)
  }

  isAtLeast(state: Lifecycle.State): boolean {
    checkState("isAtLeast", "state", state)
    return this.ordinal >= state.ordinal
  }
}

class Event extends Constant<Lifecycle.Event["name"]> implements Lifecycle.Event {
  readonly targetState: Lifecycle.State

  constructor(name: Lifecycle.Event["name"], targetState: Lifecycle.State) {
    super(name)
    this.targetState = targetState
    Object.freeze(this)
  }
}

/** The constants of `Lifecycle.State`. */
export const states: typeof Lifecycle.State = Object.freeze({
  DESTROYED: new State("DESTROYED", 0),
  INITIALIZED: new State("INITIALIZED", 1),
  CREATED: new State("CREATED", 2),
  STARTED: new State("STARTED", 3),
  RESUMED: new State("RESUMED", 4),
})

const ON_CREATE = new Event("ON_CREATE", states.CREATED)
const ON_START = new Event("ON_START", states.STARTED)
const ON_RESUME = new Event("ON_RESUME", states.RESUMED)
const ON_PAUSE = new Event("ON_PAUSE", states.STARTED)
const ON_STOP = new Event("ON_STOP", states.CREATED)
const ON_DESTROY = new Event("ON_DESTROY", states.DESTROYED)

/** A function that finds the event in the column of a state's ordinal. */
function lookUp(caller: string, row: ReadonlyArray<Event | null>) {
  return (state: Lifecycle.State): Lifecycle.Event | null => {
    checkState(caller, "state", state)
    return row[state.ordinal] ?? null
  }
}

/** The constants and functions of `Lifecycle.Event`. */
export const events: typeof Lifecycle.Event = Object.freeze({
  ON_CREATE,
  ON_START,
  ON_RESUME,
  ON_PAUSE,
  ON_STOP,
  ON_DESTROY,
  upFrom: lookUp("upFrom", [null, ON_CREATE, ON_START, ON_RESUME, null]),
  upTo: lookUp("upTo", [null, null, ON_CREATE, ON_START, ON_RESUME]),
  downFrom: lookUp("downFrom", [null, null, ON_DESTROY, ON_STOP, ON_PAUSE]),
  downTo: lookUp("downTo", [ON_DESTROY, null, ON_STOP, ON_PAUSE, null]),
})

/** Throws unless `state` is a `Lifecycle.State`. */
export function checkState(caller: string, name: string, state: unknown): void {
  if (!(state instanceof State))
    throw badArgument(caller, name, "a Lifecycle.State, such as Lifecycle.State.STARTED", state)
}

/** Throws unless `event` is a `Lifecycle.Event`. */
export function checkEvent(caller: string, event: unknown): void {
  if (!(event instanceof Event))
    throw badArgument(caller, "event", "a Lifecycle.Event, such as Lifecycle.Event.ON_START", event)
}

/** Throws unless work can be tied to `state`. */
export function checkActiveState(caller: string, name: string, state: unknown): void {
  checkState(caller, name, state)
  if (state === states.INITIALIZED || state === states.DESTROYED)
    throw new IllegalArgumentException(
      `${caller}: ${name} must not be ${state}, because the work would never start. Pass CREATED, STARTED or RESUMED.`,
    )
}
