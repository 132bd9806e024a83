// The sentences under "Guaranteed" in docs/cluster.md, as checks of a history.
import { Effect, Layer, Option } from "effect"
import {
  MessageStorage,
  RunnerHealth,
  Runners,
  RunnerStorage,
  Sharding,
  ShardingConfig,
} from "effect/cluster"
import { groupOf } from "../../src/engine/protocol.ts"
import { SHARDS } from "../../src/engine/tuning.ts"
import { IDS } from "./Rig.ts"

const { getShardId } = await Effect.service(Sharding.Sharding).pipe(
  Effect.provide(
    Sharding.layer.pipe(
      Layer.provide([Runners.layerNoop, RunnerHealth.layerNoop, RunnerStorage.layerMemory]),
      Layer.provide([
        MessageStorage.layerNoop,
        ShardingConfig.layer({ shardsPerGroup: SHARDS, runnerAddress: Option.none() }),
      ]),
    ),
  ),
  Effect.runPromise,
)

function shardOf({ type, id }) {
  const group = groupOf(undefined, type === "sweeper" ? "singleton" : "entity", type)
  return getShardId(type === "sweeper" ? group : id, group).toString()
}

/** Has the database itself write down each change of a lease, so that no runner's word for it is needed. */
export async function recordLeases(rig) {
  const shards = ["user", "cart", "friend", "sweeper"].flatMap((type) =>
    IDS.map((id) => `'${shardOf({ type, id })}'`),
  )
  await rig.query(`CREATE TABLE changes (number serial, at float8, shard text, former text, holder text)`)
  await rig.query(`CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF coalesce(NEW.shard_id, OLD.shard_id) IN (${shards}) THEN
      INSERT INTO changes (at, shard, former, holder) VALUES
        (floor(extract(epoch FROM clock_timestamp()) * 1000), coalesce(NEW.shard_id, OLD.shard_id), OLD.address, NEW.address);
    END IF;
    RETURN NULL; END $$`)
  await rig.query(
    `CREATE TRIGGER note AFTER INSERT OR UPDATE OR DELETE ON korou_locks FOR EACH ROW EXECUTE FUNCTION note()`,
  )
  // Renews nothing, and notes the leases that are there already.
  await rig.query(
    `UPDATE korou_locks SET address = address WHERE ctid = ANY (ARRAY(SELECT ctid FROM korou_locks ORDER BY shard_id COLLATE "C" FOR UPDATE))`,
  )
}

export async function historyOf(rig) {
  const events = rig.events()
  return {
    events,
    leases: Map.groupBy(await rig.query("SELECT * FROM changes ORDER BY number"), ({ shard }) => shard),
    members: new Map(rig.members.map((member) => [member.who, member])),
    failoverTime: rig.failoverTime,
  }
}

/** Each way in which `history` breaks a guarantee, other than that of the time which a failover takes. */
export function violationsIn(history) {
  return [oneCallAtATime, returnedCallsRan, cleanupComesFirst, noCallWithoutLease].flatMap((check) =>
    Array.from(check(history), (evidence) => ({ broken: check.name, evidence })),
  )
}

const livesOf = (events) =>
  Map.groupBy(
    events.filter(({ life, type }) => life !== undefined && type !== "flow"),
    ({ who, life }) => `${who} ${life}`,
  ).values()

function* oneCallAtATime({ events }) {
  for (const life of livesOf(events)) {
    const turns = life.filter(({ token }) => token !== undefined)
    for (const [index, turn] of turns.entries())
      if (turn.what !== (index % 2 === 0 ? "began" : "ended")) yield [turns[index - 1], turn]
  }
}

function* returnedCallsRan({ events }) {
  const ran = new Set(
    events.filter(({ what }) => what === "ended").map(({ who, token }) => `${who} ${token}`),
  )
  for (const event of events)
    if (event.what === "returned" && !ran.has(`${event.by} ${event.token}`)) yield event
}

function* cleanupComesFirst({ events, leases, members, failoverTime }) {
  for (const lives of Map.groupBy(livesOf(events), ([{ type, id }]) => `${type} ${id}`).values()) {
    for (const [index, life] of lives.entries()) {
      const [first] = life
      const next = lives[index + 1]?.[0]
      // A process that was killed ends with its last event.
      if (next === undefined || life.at(-1).at <= next.at) continue
      const { address } = members.get(first.who)
      const wasTaken = leases
        .get(shardOf(first))
        .some(
          ({ at, former, holder }) =>
            at >= first.at && at <= next.at && former === address && ![null, address].includes(holder),
        )
      const hasGivenWay = life.some(({ what, at }) => what === "farewell" && next.at - at > failoverTime / 2)
      if (!wasTaken && !hasGivenWay) {
        const changes = leases.get(shardOf(first)).filter(({ former, holder }) => former !== holder)
        yield [
          address,
          first,
          ...changes.filter(({ at }) => at > first.at - failoverTime && at <= next.at),
          next,
          life.at(-1),
        ]
      }
    }
  }
}

function* noCallWithoutLease({ events, leases, members, failoverTime }) {
  for (const event of events) {
    if (event.what !== "began") continue
    const { address } = members.get(event.who)
    const changes = leases.get(shardOf(event)) ?? []
    // Two things in one millisecond may have had either order.
    const latest = [event.at - 1, event.at].map((time) => changes.findLast(({ at }) => at <= time))
    if (!latest.some((lease) => lease?.holder === address && event.at <= lease.at + failoverTime))
      yield [latest[1], event]
  }
}
