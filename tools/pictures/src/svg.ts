/** Each tone's ink and its wash, in light and then in dark. */
const TONES = {
  plain: ["#1f2328", "#ffffff", "#e6edf3", "#14171f"],
  soft: ["#59636e", "#f3f4f7", "#9da7b3", "#1e222c"],
  rule: ["#d5d9e0", "#ffffff", "#363c4a", "#14171f"],
  blue: ["#0b5cc4", "#e1eeff", "#79b8ff", "#132c4d"],
  green: ["#17703a", "#dff6e5", "#6fdd8b", "#12331f"],
  violet: ["#6b3fd4", "#eee8ff", "#c0a6ff", "#2a2050"],
  amber: ["#8f5700", "#fff1cf", "#f2c261", "#3b2c0b"],
  red: ["#c01c2c", "#ffe6e6", "#ff9492", "#45181c"],
} as const

/** A colour that reads well in light and in dark. */
export type Tone = keyof typeof TONES

/** The size of all text, and how wide one of its characters is at most. */
export const [FONT_SIZE, CHARACTER_WIDTH] = [13, 7.9]

const escape = (words: string): string => words.replaceAll(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`)

/** Text whose middle line is at `y`. */
export function text(x: number, y: number, words: string, tone: Tone, anchor = "start"): string {
  return `<text x="${x}" y="${y + 4.5}" text-anchor="${anchor}" class="${tone}-text">${escape(words)}</text>`
}

/** A line along the path data `d`. */
export function line(d: string, tone: Tone, width = 1.5): string {
  return `<path d="${d}" fill="none" stroke-width="${width}" class="${tone}-line"/>`
}

/** A box with round corners, around its middle. */
export function box(x: number, y: number, width: number, height: number, radius: number, tone: Tone): string {
  const place = `x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}"`
  return `<rect ${place} rx="${radius}" class="${tone}-box"/>`
}

function rules(body: string, isDark: boolean): string {
  return Object.entries(TONES)
    .flatMap(([tone, colours]) => {
      const [ink, wash] = colours.slice(isDark ? 2 : 0)
      return [
        [`${tone}-text`, `fill:${ink}`],
        [`${tone}-line`, `stroke:${ink}`],
        [`${tone}-box`, `fill:${wash};stroke:${ink}`],
      ]
    })
    .flatMap(([name, style]) => (body.includes(`"${name}"`) ? [`.${name}{${style}}`] : []))
    .join("")
}

/** A whole picture. It has its own background, so it is legible even on a page of the other scheme. */
export function svg(width: number, height: number, description: string, shapes: readonly string[]): string {
  const body = [box(width / 2, height / 2, width - 1, height - 1, 10, "rule"), ...shapes].join("\n")
  const font = `font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="${FONT_SIZE}"`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" ${font} stroke-linecap="round" stroke-linejoin="round">
<desc>${escape(description)}</desc>
<style>${rules(body, false)}
@media (prefers-color-scheme: dark){${rules(body, true)}}</style>
${body}
</svg>
`
}
