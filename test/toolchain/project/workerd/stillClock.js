// Where Cloudflare runs workerd, the clock moves only between two events. A local workerd's always does.
const prototype = Object.getPrototypeOf(performance)
const readClock = performance.now.bind(performance)
const { setTimeout: setTimer } = globalThis
let time = 0

export function moveClock() {
  time = readClock()
}

Object.defineProperty(prototype, "now", { value: () => time })
globalThis.setTimeout = (action, millis) =>
  setTimer(() => {
    moveClock()
    action()
  }, millis)
