/** The modules of Effect that a program in the playground can import. */
export const EFFECT_MODULES =
  "Cause Clock Context Data Duration Effect Equal Exit Fiber Layer Option Schedule Stream".split(" ")

/** Korou's entry points that work in a worker. */
export const KOROU_MODULES = ["korou", "korou/core", "korou/test", "korou/patterns", "korou/debug"]

/** All that a program in the playground can import. */
export const MODULES = [...KOROU_MODULES, "effect", ...EFFECT_MODULES.map((name) => `effect/${name}`)]

const OTHER_HOSTS = /\b(process|document|window|Buffer)\.\w|\b(fetch|setImmediate|import)\(|\bimport\.meta/

/** Whether `program` needs nothing that a worker lacks, the network included. */
export function canRunInPage(program: string): boolean {
  const imported = [...program.matchAll(/(?:^import|\bfrom) "([^"]+)"$/gm)].map((match) => match[1]!)
  return imported.every((name) => MODULES.includes(name)) && !OTHER_HOSTS.test(program)
}
