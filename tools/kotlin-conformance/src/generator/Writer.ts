import type { Node } from "../program.ts"
import type { Random } from "./Random.ts"

/** The part of the library that a rule belongs to. */
export type Topic = "jobs" | "channels" | "flows"

/** Where in a program a rule can stand. An action is a statement that a callback can run too. */
export type Role = "action" | "statement" | "element" | "clause" | "source" | "operator"

/** The fields of a node that a rule chooses. */
export type Fields = Omit<Node, "op" | "id">

/** How to write one kind of node. */
export interface Rule {
  readonly weight: number
  /** The kind of object that must be in reach. One of them becomes the node's `uses`. */
  readonly needs?: string
  /** Whether it waits for that object to end, which the nodes around it cannot do first. */
  readonly waits?: boolean
  /** The kinds of object that the node makes, for later nodes. */
  readonly makes?: readonly string[]
  /** The kinds of object that only the nodes inside it can count on. */
  readonly lends?: readonly string[]
  /** Whether it has statements or flows inside. Such rules grow rare with depth. */
  readonly nests?: boolean
  /** Rules with `true` need virtual time, and rules with `false` would lose it. */
  readonly timed?: boolean
  readonly fields?: (writer: Writer) => Fields
}

/** Rules by role and operation. */
export type Grammar = { readonly [R in Role]?: Readonly<Record<string, Rule>> }

/** A rule as one program uses it. */
export interface Choice extends Rule {
  readonly op: string
  readonly role: Role
}

const MOST_NODES = 100
/** Kinds that stand for a lambda's receiver, and are not looked up by name. */
const RECEIVERS: readonly string[] = ["collector", "producer"]

/** Writes one program, and keeps track of the objects that each place in it can refer to. */
export class Writer {
  readonly random: Random
  /** Whether the program may let time pass. If not, it may use `Dispatchers.Unconfined`. */
  readonly timed: boolean
  private readonly choices: readonly Choice[]
  private readonly anywhere: string[] = ["job#0", "scope#0"]
  private inReach: string[] = [...this.anywhere]
  /** The ids of the nodes around the one being written, outermost first. */
  private readonly around: number[] = [0]
  private lastId = 0
  private depth = 0

  constructor(random: Random, timed: boolean, choices: readonly Choice[]) {
    this.random = random
    this.timed = timed
    this.choices = choices
  }

  /** A node of one of `roles`, or nothing if no rule applies here. */
  any(...roles: Role[]): Node[] {
    const nesting = this.lastId > MOST_NODES ? 0 : 0.55 ** Math.max(0, this.depth - 1)
    const weightOf = (choice: Choice): number => choice.weight * (choice.nests ? nesting : 1)
    const fitting = this.choices.filter(
      (choice) => roles.includes(choice.role) && weightOf(choice) > 0 && this.applies(choice),
    )
    return fitting.length === 0 ? [] : [this.write(this.random.weighted(fitting, weightOf))]
  }

  /** A node of the operation `op`, or nothing if it does not apply here. `fields` replaces the rule's own. */
  one(op: string, fields?: () => Fields): Node[] {
    const choice = this.choices.find((each) => each.op === op && this.applies(each))
    return choice === undefined ? [] : [this.write(fields ? { ...choice, fields } : choice)]
  }

  several(least: number, most: number, write: () => Node[]): Node[] {
    return Array.from({ length: this.random.int(least, most) }, write).flat()
  }

  body(least = 1, most = 4): Node[] {
    return this.several(least, most, () => this.any("statement", "action"))
  }

  /** The body of an operator's lambda. Without one, TypeScript passes a plain function. */
  lambda(): Fields {
    return this.random.chance(0.5) ? {} : { body: this.without(RECEIVERS, () => this.body(1, 2)) }
  }

  handler(): Node[] {
    return this.random.chance(0.6) ? [] : this.several(1, 2, () => this.any("action"))
  }

  /** An object of `kind`: mostly a recent one that is sure to exist, at times any in the program. */
  use(kind: string, waits = false): string {
    const { random } = this
    const preferred = this.reachable(kind, waits || random.chance(0.6))
    const pool = random.chance(0.1) ? ofKind(this.anywhere, kind) : preferred
    const names = pool.length > 0 ? pool : this.reachable(kind, false)
    return names[Math.max(random.int(0, names.length - 1), random.int(0, names.length - 1))]!
  }

  /** `uses` for an operation that can do without. */
  maybeUse(kind: string, probability: number): Fields {
    return this.random.chance(probability) ? { uses: [this.use(kind)] } : {}
  }

  /** Few and small, so that many events fall on the same instant. */
  ms(): number {
    return this.timed ? this.random.pick(0, 1, 1, 1, 2, 2, 3, 5, 10) : 0
  }

  /** Writes with the objects of `kinds` out of reach. */
  without<T>(kinds: readonly string[], write: () => T): T {
    const outer = this.inReach
    this.inReach = outer.filter((name) => !kinds.some((kind) => name.startsWith(`${kind}#`)))
    const written = write()
    this.inReach = outer
    return written
  }

  private reachable(kind: string, besidesAround: boolean): string[] {
    const names = ofKind(this.inReach, kind)
    return besidesAround ? names.filter((name) => !this.around.some((id) => name === `${kind}#${id}`)) : names
  }

  private applies({ needs, waits = false }: Choice): boolean {
    return needs === undefined || this.reachable(needs, waits).length > 0
  }

  private write({ op, needs, waits, makes = [], lends = [], nests, fields }: Choice): Node {
    const id = ++this.lastId
    const uses = needs === undefined || RECEIVERS.includes(needs) ? undefined : [this.use(needs, waits)]
    const outer = [...this.inReach]
    this.introduce(lends, id)
    this.around.push(id)
    if (nests) this.depth++
    const node = { op, id, uses, ...fields?.(this) }
    if (nests) this.depth--
    this.around.pop()
    this.inReach = outer
    this.introduce(makes, id)
    return node
  }

  private introduce(kinds: readonly string[], id: number): void {
    const names = kinds.map((kind) => `${kind}#${id}`)
    this.inReach.push(...names)
    this.anywhere.push(...names)
  }
}

function ofKind(names: readonly string[], kind: string): string[] {
  const prefix = `${kind}#`
  return names.filter((name) => name.startsWith(prefix))
}
