import type { Passage } from "../src/passages.ts"

/** What a page loads only when it is needed. Each is a script in assets/. */
export interface Parts {
  passages: readonly Passage[]
  playground: (example: HTMLElement, action: string | undefined) => void
  /** The source text of a worker. */
  runner: string
  compiler: string
}

declare global {
  var korouParts: Partial<Parts>
}

globalThis.korouParts ??= {}

/** The link from this page to an address of the site. */
export const linkTo = (address: string): string => document.documentElement.dataset.root + address

/** Loads a part, unless it is there. A load that failed is tried again. */
export async function load<K extends keyof Parts>(name: K): Promise<Parts[K]> {
  if (korouParts[name] === undefined) {
    await new Promise((resolve, reject) => {
      const src = linkTo(`assets/${name}.js`)
      const onerror = (): void => reject(new Error(`Could not load ${src}`))
      document.head.append(Object.assign(document.createElement("script"), { src, onload: resolve, onerror }))
    })
  }
  return korouParts[name]!
}
