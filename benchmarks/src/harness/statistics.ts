/** The value below which `fraction` of `values` lie, interpolated between neighbours. */
export function quantile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const position = (sorted.length - 1) * fraction
  const below = sorted[Math.floor(position)]!
  return below + (sorted[Math.ceil(position)]! - below) * (position % 1)
}

/** Half the distance between the quartiles, as a fraction of the median. */
export function spread(values: readonly number[]): number {
  const width = quantile(values, 0.75) - quantile(values, 0.25)
  return width === 0 ? 0 : width / 2 / Math.abs(quantile(values, 0.5))
}

/** A figure over the rounds. */
export interface Range {
  readonly median: number
  readonly least: number
  readonly most: number
}

/** The range of the rounds' figures, unless a round has none. */
export function rangeOf(figures: readonly (number | null | undefined)[]): Range | undefined {
  if (figures.length === 0 || !figures.every((figure) => typeof figure === "number")) return undefined
  return { median: quantile(figures, 0.5), least: Math.min(...figures), most: Math.max(...figures) }
}
