import { existsSync, readFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"

const answers = new Map<string, boolean>()

/** Whether `fileName` is one of Korou's own: a declaration in the installed package, or a workspace's source. */
export function isKorouFile(fileName: string): boolean {
  let answer = answers.get(fileName)
  if (answer === undefined) answers.set(fileName, (answer = askPackage(fileName)))
  return answer
}

function askPackage(fileName: string): boolean {
  for (let folder = dirname(fileName); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, "package.json")
    if (!existsSync(manifest)) continue
    const name = nameIn(manifest)
    const [top] = relative(folder, fileName).split(/[\\/]/)
    return name === "korou" ? top === "dist" : name.startsWith("@korou/") && top === "src"
  }
  return false
}

function nameIn(manifest: string): string {
  try {
    return String(JSON.parse(readFileSync(manifest, "utf8")).name)
  } catch {
    // Korou's own manifests can be read, so this is another package's.
    return ""
  }
}
