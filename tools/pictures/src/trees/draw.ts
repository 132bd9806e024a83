import { box, CHARACTER_WIDTH, line, svg, text, type Tone } from "../svg.ts"

const TONES = {
  new: "soft",
  active: "blue",
  cancelling: "amber",
  cancelled: "soft",
  failed: "red",
  completed: "green",
} satisfies Record<string, Tone>

type State = keyof typeof TONES

/** A job, and the index of its parent, which comes before it. */
export interface JobPicture {
  readonly label: string
  readonly parent: number | null
}

/** What was printed, and the state just then of each job that had been seen. */
export interface Moment {
  readonly printed: readonly string[]
  readonly states: readonly State[]
}

const [MOST_WIDTH, PADDING, GAP, NODE_HEIGHT, LEVEL, LINE] = [760, 16, 10, 40, 66, 18]

interface Place {
  readonly x: number
  readonly y: number
  readonly width: number
}

/** Gives each job one place for all the panels, with a parent above the middle of its children. */
function layOut(jobs: readonly JobPicture[]): { places: Place[]; width: number; height: number } {
  const places: Place[] = []
  const childrenOf = (parent: number | null): number[] =>
    jobs.flatMap((job, index) => (job.parent === parent ? [index] : []))
  const widthOf = (index: number): number =>
    2 * Math.ceil((Math.max(jobs[index]!.label.length, "cancelling".length) * CHARACTER_WIDTH + 14) / 2)
  const rowSpan = (parent: number | null): number =>
    childrenOf(parent).reduce((sum, child) => sum + spanOf(child), 0)
  const spanOf = (index: number): number => Math.max(widthOf(index) + GAP, rowSpan(index))
  const placeRow = (parent: number | null, middle: number, y: number): void => {
    let left = middle - rowSpan(parent) / 2
    for (const index of childrenOf(parent)) {
      places[index] = { x: left + spanOf(index) / 2, y, width: widthOf(index) }
      placeRow(index, left + spanOf(index) / 2, y + LEVEL)
      left += spanOf(index)
    }
  }
  placeRow(null, 0, NODE_HEIGHT / 2)
  return { places, width: rowSpan(null), height: Math.max(...places.map(({ y }) => y)) + NODE_HEIGHT / 2 }
}

/** Joins the moments between which the tree did not change. */
function panelsOf(moments: readonly Moment[]): Moment[] {
  const panels: Moment[] = []
  for (const { printed, states } of moments.filter((moment) => moment.states.length > 0)) {
    const earlier = String(panels.at(-1)?.states) === String(states) ? panels.pop()!.printed : []
    panels.push({ printed: [...earlier, ...printed], states })
  }
  return panels
}

const isStopped = (state: State | undefined): boolean =>
  state === "cancelling" || state === "cancelled" || state === "failed"

/** An arrow shows a failure that has gone up to the parent, or a cancellation that has come down from it. */
function drawEdge(from: Place, to: Place, passed: "up" | "down" | undefined): string {
  const [top, bottom] = [from.y + NODE_HEIGHT / 2 + 1, to.y - NODE_HEIGHT / 2 - 1]
  const apart = to.x - from.x
  const x = Math.round(
    Math.abs(apart) < 20 ? to.x : from.x + Math.sign(apart) * Math.min(Math.abs(apart) / 5, 36),
  )
  const path = `M${x} ${top}V${top + 12}H${to.x}V${bottom}`
  if (passed === "up") return line(`${path}M${x - 5} ${top + 6}l5 -6l5 6`, "red", 2)
  if (passed === "down") return line(`${path}m-5 -6l5 6l5 -6`, "amber", 2)
  return line(path, "soft", 1)
}

function drawTree(
  jobs: readonly JobPicture[],
  places: Place[],
  now: readonly State[],
  before: readonly State[],
): string[] {
  return now.flatMap((state, index) => {
    const { label, parent } = jobs[index]!
    const place = places[index]!
    const node = [
      box(place.x, place.y, place.width, NODE_HEIGHT, 8, TONES[state]),
      text(place.x, place.y - 8, label, "plain", "middle"),
      text(place.x, place.y + 8, state, TONES[state], "middle"),
    ]
    if (parent === null) return node
    const rose = state === "failed" && before[index] !== "failed" && !isStopped(before[parent])
    const fell = isStopped(state) && !isStopped(before[index])
    const passed = !isStopped(now[parent]) ? undefined : rose ? "up" : fell ? "down" : undefined
    return [drawEdge(places[parent]!, place, passed), ...node]
  })
}

function wrap(words: string, columns: number): string[] {
  return words.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, "g")) ?? []
}

/** One panel for each state of the tree, under the lines that were printed in it. */
export function drawTrees(jobs: readonly JobPicture[], moments: readonly Moment[]): string {
  const tree = layOut(jobs)
  const panels = panelsOf(moments)
  const fitting = Math.max(1, Math.floor(MOST_WIDTH / (Math.max(tree.width, 200) + 2 * PADDING)))
  const columns = Math.ceil(panels.length / Math.ceil(panels.length / fitting))
  const width = Math.max(tree.width + 2 * PADDING, Math.min(340, Math.floor(MOST_WIDTH / columns)))
  const captions = panels.map(({ printed }) =>
    printed.flatMap((words) => wrap(words, Math.floor((width - 2 * PADDING - 30) / CHARACTER_WIDTH))),
  )
  const shapes: string[] = []
  let top = 0
  for (let first = 0; first < panels.length; first += columns) {
    const lines = Math.max(1, ...captions.slice(first, first + columns).map(({ length }) => length))
    const treeTop = top + PADDING + lines * LINE + 14
    const bottom = treeTop + tree.height + PADDING
    if (first > 0) shapes.push(line(`M0 ${top}H${columns * width}`, "rule", 1))
    panels.slice(first, first + columns).forEach(({ states }, column) => {
      const [left, y, caption] = [
        column * width + PADDING,
        top + PADDING + LINE / 2,
        captions[first + column]!,
      ]
      const places = tree.places.map((place) => ({
        ...place,
        x: place.x + (column + 0.5) * width,
        y: place.y + treeTop,
      }))
      if (column < columns - 1) shapes.push(line(`M${(column + 1) * width} ${top}V${bottom}`, "rule", 1))
      shapes.push(
        box(left + 11, y, 22, 22, 11, "violet"),
        text(left + 11, y, String(first + column + 1), "violet", "middle"),
        ...(caption.length === 0 ? [text(left + 30, y, "at the end", "soft")] : []),
        ...caption.map((words, row) => text(left + 30, y + row * LINE, words, "plain")),
        ...drawTree(jobs, places, states, panels[first + column - 1]?.states ?? []),
      )
    })
    top = bottom
  }
  const description = panels.map(({ printed, states }) => {
    const when = printed.length === 0 ? "At the end" : `At "${printed[0]}"`
    return `${when}: ${states.map((state, index) => `${jobs[index]!.label} ${state}`).join(", ")}.`
  })
  return svg(columns * width, top, description.join(" "), shapes)
}
