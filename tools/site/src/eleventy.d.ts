// Eleventy ships no declarations. These are the parts that the site uses.
declare module "@11ty/eleventy" {
  export interface Written {
    readonly url: string
    readonly content: string
  }

  export interface Config {
    addGlobalData(name: string, value: unknown): void
    addPassthroughCopy(pattern: string): void
    addTemplate(path: string, content: string | { render(data: never): string }, data?: object): void
    on(event: "eleventy.after", listener: (build: { results: readonly Written[] }) => void): void
    setLibrary(format: "md", library: { render(markdown: string, data: never): string }): void
    setTemplateFormats(formats: string): void
    setUseGitIgnore(isUsed: boolean): void
  }

  export default class Eleventy {
    constructor(
      input: string,
      output: string,
      options: {
        config(config: Config): void
        configPath: false
        quietMode: boolean
        runMode: "build" | "serve"
      },
    )
    init(): Promise<void>
    write(): Promise<unknown>
    watch(): Promise<void>
    serve(port: number): Promise<void>
  }
}
