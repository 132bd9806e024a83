import { IDS } from "./Rig.ts"

/** Whole numbers below `bound`, the same for the same seed. */
export function seeded(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

/** Calls for a member to make again and again. Only users call carts, so that no two methods wait for each other. */
export function randomLoad(random, types) {
  return Array.from({ length: 200 }, () => {
    const [type, id] = [types[random(types.length)], random(IDS.length)]
    return type === "user" && random(3) === 0
      ? [type, id, "relay", random(30), "cart", random(IDS.length), "work", 0]
      : [type, id, "work", random(4) === 0 ? random(300) : 0]
  })
}
