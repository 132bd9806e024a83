// A browser's stack traces count lines in the code as it was served, from which a dev server has cut the types.

interface Page {
  readonly location?: { readonly origin: string }
  readonly XMLHttpRequest?: new () => {
    readonly responseText: string
    open(method: string, url: string, isAsync: boolean): void
    send(): void
  }
}

/** A column of a served line, and the line and column in the source that it came from. All count from zero. */
type Mapping = readonly [served: number, line: number, column: number]

const SERVED_POSITION = /(https?:\/\/[^\s()]+):(\d+):(\d+)/g
const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;(?:charset=[\w-]+;)?base64,(\S+)\s*$/
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

const mappingsByUrl = new Map<string, Mapping[][]>()

/** `text`, with each position in a module of this page's dev server replaced by the one in its source. */
export function withSourcePositions(text: string): string {
  const { location, XMLHttpRequest } = globalThis as Page
  if (location === undefined || XMLHttpRequest === undefined) return text
  return text.replaceAll(SERVED_POSITION, (position, url: string, line: string, column: string) => {
    if (!url.startsWith(`${location.origin}/`)) return position
    if (!mappingsByUrl.has(url)) mappingsByUrl.set(url, fetchMappings(new XMLHttpRequest(), url))
    const mapping = mappingsByUrl
      .get(url)
      ?.[Number(line) - 1]?.findLast(([served]) => served < Number(column))
    // No longer a URL, or the developer tools would map it a second time.
    return mapping === undefined ? position : `${new URL(url).pathname}:${mapping[1] + 1}:${mapping[2] + 1}`
  })
}

/** Empty unless the module was made of one source and carries its map. */
function fetchMappings(request: InstanceType<NonNullable<Page["XMLHttpRequest"]>>, url: string): Mapping[][] {
  try {
    // Synchronous, because a dump is.
    request.open("GET", url, false)
    request.send()
    const encoded = INLINE_MAP.exec(request.responseText)?.[1] ?? ""
    const { sources, mappings } = JSON.parse(atob(encoded)) as { sources: string[]; mappings: string }
    return sources.length === 1 ? decodeMappings(mappings) : []
  } catch {
    return []
  }
}

function decodeMappings(mappings: string): Mapping[][] {
  let [line, column] = [0, 0]
  return mappings.split(";").map((segments) => {
    let served = 0
    return segments.split(",").flatMap((segment): Mapping[] => {
      const [servedStep = 0, , lineStep, columnStep = 0] = decodeNumbers(segment)
      served += servedStep
      return lineStep === undefined ? [] : [[served, (line += lineStep), (column += columnStep)]]
    })
  })
}

/** Each digit holds five bits, low ones first, and a sixth that says more follow. A number's lowest bit is its sign. */
function decodeNumbers(segment: string): number[] {
  const numbers: number[] = []
  let [value, shift] = [0, 0]
  for (const character of segment) {
    const digit = BASE64.indexOf(character)
    value |= (digit & 31) << shift
    shift += 5
    if (digit >= 32) continue
    numbers.push(value & 1 ? -(value >>> 1) : value >>> 1)
    value = shift = 0
  }
  return numbers
}
