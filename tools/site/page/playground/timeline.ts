import type { Trace, TracedCoroutine, TraceSpan } from "korou/debug"
import { element } from "../dom.ts"

const MOST_ROWS = 40

/** Where a moment of the trace stands, from 0 to 1. */
type Scale = (time: number) => number

const millis = (time: number): string => `${time < 10 ? time.toFixed(1) : Math.round(time)} ms`

function bySteps(moments: readonly number[]): Scale {
  const ranks = new Map(moments.map((time, rank) => [time, rank]))
  return (time) => ranks.get(time)! / (moments.length - 1 || 1)
}

function drawSpan(label: string, { kind, waits, start, end }: TraceSpan, scale: Scale): HTMLElement {
  const bar = element("span", kind, waits ?? "")
  const deed = { running: "runs", ready: "is ready, and waits its turn", waiting: `waits ${waits}` }[kind]
  bar.title = `${label} ${deed} (${millis(end - start)})`
  bar.style.left = `${100 * scale(start)}%`
  bar.style.width = `${100 * (scale(end) - scale(start))}%`
  return bar
}

function drawRow({ label, depth, spans, outcome, reason }: TracedCoroutine, scale: Scale): HTMLElement {
  const name = Object.assign(element("span", "name", label), { title: label })
  name.style.paddingLeft = `${Math.min(depth, 5) * 10}px`
  const ending = Object.assign(element("span", `outcome ${outcome}`, outcome), {
    title: `${label}: ${reason ?? outcome}`,
  })
  return element(
    "div",
    "row",
    name,
    element("span", "track", ...spans.map((span) => drawSpan(label, span, scale))),
    ending,
  )
}

/** A row for each coroutine, under its parent, by real time or with the same room for each step. */
export function drawTimeline({ coroutines, dropped }: Trace): HTMLElement {
  const shown = coroutines.slice(0, MOST_ROWS)
  const spans = shown.flatMap((coroutine) => coroutine.spans)
  const moments = [...new Set(spans.flatMap(({ start, end }) => [start, end]))].sort(
    (first, second) => first - second,
  )
  const [first = 0, last = 0] = [moments[0], moments.at(-1)]
  const rows = element("div", "rows")
  const [time, steps] = [element("button", "", "Real time"), element("button", "", "Steps")]
  const axis = element("div", "axis")
  const detail = element("p", "detail", "Point at a bar to read it.")

  const draw = (isByTime: boolean): void => {
    const scale: Scale = isByTime ? (moment) => (moment - first) / (last - first || 1) : bySteps(moments)
    const ticks = isByTime ? ["0", millis((last - first) / 2), millis(last - first)] : ["first", "last"]
    axis.replaceChildren(...ticks.map((tick) => element("span", "", tick)))
    rows.replaceChildren(...shown.map((coroutine) => drawRow(coroutine, scale)), axis)
    time.ariaPressed = String(isByTime)
    steps.ariaPressed = String(!isByTime)
  }
  time.onclick = () => draw(true)
  steps.onclick = () => draw(false)
  rows.onpointerover = ({ target }) => {
    if (target instanceof HTMLElement && target.title !== "") detail.textContent = target.title
  }
  // Real time shows little of a program that hardly waits, as on virtual time.
  const busy = spans.reduce((sum, { kind, start, end }) => sum + (kind === "running" ? end - start : 0), 0)
  draw(last - first > Math.max(40, 3 * busy))

  const key = ["running", "ready", "waiting"].map((kind) => element("span", "key", element("i", kind), kind))
  const omissions = [
    ...(coroutines.length > MOST_ROWS
      ? [`Only ${MOST_ROWS} of ${coroutines.length} coroutines are shown.`]
      : []),
    ...(dropped > 0 ? ["Only the end of the run is shown."] : []),
  ]
  const head = element(
    "div",
    "head",
    element("strong", "", "Timeline"),
    ...key,
    element("span", "scales", time, steps),
  )
  return element(
    "div",
    "timeline",
    head,
    rows,
    detail,
    ...omissions.map((omission) => element("p", "", omission)),
  )
}
