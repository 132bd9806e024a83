import { Context } from "effect"
import { delay, type Flow, MutableStateFlow, type Suspend } from "korou"
import { type Entity, entity, singleton, withCluster } from "korou/cluster"
import { expectTypeOf } from "vitest"

const room = entity("room", function* (id, scope) {
  expectTypeOf(id).toEqualTypeOf<string>()
  scope.launch(() => delay(1))
  yield* delay(1)
  const people = MutableStateFlow<string[]>([])
  return {
    *enter(name: string, times = 1) {
      yield* delay(times)
      people.update((all) => [...all, name])
      return people.value.length
    },
    title: () => id,
    load: async () => new Date(),
    watch: () => people,
    *sizes() {
      yield* delay(1)
      return people.map((all) => all.length)
    },
    capacity: 8,
  }
})
const plain = entity("plain", { idleTime: "1 hour" }, (id) => ({ length: () => id.length }))

const lobby = room("lobby")
expectTypeOf(lobby.run("enter", "guest")).toEqualTypeOf<Suspend<number>>()
expectTypeOf(lobby.run("title")).toEqualTypeOf<Suspend<string>>()
expectTypeOf(lobby.run("load")).toEqualTypeOf<Suspend<Date>>()
expectTypeOf(lobby.flow("watch")).toEqualTypeOf<Flow<string[]>>()
expectTypeOf(lobby.flow("sizes")).toEqualTypeOf<Flow<number>>()
expectTypeOf(plain("a").run("length")).toEqualTypeOf<Suspend<number>>()

// @ts-expect-error -- the argument is a string
lobby.run("enter", 1)
// @ts-expect-error -- it gives a flow
lobby.run("watch")
// @ts-expect-error -- it gives no flow
lobby.flow("title")
// @ts-expect-error -- it is no method
lobby.run("capacity")
// @ts-expect-error -- nothing could cancel the block
entity("eager", async () => ({}))

// An entity that calls its own type says what it is.
const chain: Entity<{ depth(levels: number): Suspend<number> }> = entity("chain", (id) => ({
  *depth(levels: number): Suspend<number> {
    return levels === 0 ? 0 : 1 + (yield* chain(`${id}.`).run("depth", levels - 1))
  },
}))

const sweeper = singleton("sweeper", () => delay(1))
class Greeting extends Context.Service<Greeting, string>()("Greeting") {}
const running = withCluster(
  { host: [room, plain, chain, sweeper], database: process.env.DATABASE_URL },
  function* () {
    return yield* Greeting
  },
)
expectTypeOf(running).toEqualTypeOf<Suspend<string, Greeting>>()
// @ts-expect-error -- a reference is not a type of entity
withCluster({ host: [lobby] }, () => {})
