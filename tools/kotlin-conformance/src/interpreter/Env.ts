import type { FlowCollector, ProducerScope, Suspend } from "korou"
import type { Node } from "../program.ts"
import type { World } from "./World.ts"

/** Operations that do not suspend, by name. Each returns what the trace is to show. */
export type Actions = Readonly<Record<string, (node: Node, env: Env) => unknown>>

/** Operations that may suspend, by name. */
export type Statements = Readonly<Record<string, (node: Node, env: Env) => Suspend<unknown>>>

/** The receivers of the lambdas around a statement. */
export interface Receivers {
  readonly collector?: FlowCollector<number>
  readonly producer?: ProducerScope<number>
}

/** A place in a running program. It runs statements and writes the outcome of each to the trace. */
export class Env {
  readonly world: World
  readonly receivers: Receivers
  private readonly actions: Actions
  private readonly statements: Statements

  constructor(world: World, actions: Actions, statements: Statements, receivers: Receivers = {}) {
    this.world = world
    this.actions = actions
    this.statements = statements
    this.receivers = receivers
  }

  /** The place inside a lambda that has only these receivers. */
  inside(receivers: Receivers = {}): Env {
    return new Env(this.world, this.actions, this.statements, receivers)
  }

  *run(body: readonly Node[] = []): Suspend<void> {
    for (const node of body) {
      const statement = this.statements[node.op]
      if (statement === undefined) this.act(node)
      else if (this.begin(node)) {
        try {
          this.world.note(node, "gave", yield* statement(node, this))
        } catch (failure) {
          this.world.note(node, "threw", failure)
          throw failure
        }
      }
    }
  }

  /** Runs the block or lambda of `node`, which was given `value`. */
  *visit(node: Node, value?: unknown): Suspend<void> {
    this.world.note(node, "sees", value)
    yield* this.run(node.body)
  }

  /** Like `visit`, then gives `result()`. With no body nothing is suspending, as in a plain lambda. */
  lambda<T>(node: Node, value: unknown, result: () => T): T | Suspend<T> {
    if (node.body !== undefined) return this.visitThen(node, value, result)
    this.world.note(node, "sees", value)
    return result()
  }

  /** Runs the callback of `node`, which was given `value`. */
  handle(node: Node, value?: unknown): void {
    this.world.note(node, "handles", value)
    for (const action of node.handler ?? []) this.act(action)
  }

  /** Whether `node` is to run. If so, it is counted. */
  begin(node: Node): boolean {
    const admitted = this.world.admit(node)
    if (admitted) this.world.count(node)
    return admitted
  }

  private *visitThen<T>(node: Node, value: unknown, result: () => T): Suspend<T> {
    yield* this.visit(node, value)
    return result()
  }

  private act(node: Node): void {
    if (!this.begin(node)) return
    try {
      this.world.note(node, "gave", this.actions[node.op]!(node, this))
    } catch (failure) {
      this.world.note(node, "threw", failure)
      throw failure
    }
  }
}
