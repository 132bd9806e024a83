const SOURCE_FILE = /^packages[\\/]\w+[\\/]src[\\/]/
const BUILT_FILE = /^dist[\\/][\w-]+\.js[:?]/

const IN_PACKAGE =
  /(packages[\\/]debug[\\/]src[\\/]internal[\\/]\w+\.ts|dist[\\/]korou-\w+\.js)(\?.*)?:\d+:\d+$/
/** Vite's dev server bundles every dependency into this one folder, in chunks of any name. */
const IN_PREBUNDLE = /^https?:.*\/deps\/(?=[^/]+\.js[:?])/

/**
 * Given `here`, a location in debug mode's own code, says of others whether they are Korou's too.
 * None is, once Korou has been bundled into the user's file.
 */
export function runtimeFilesBeside(here: string): (location: string) => boolean {
  const prebundle = IN_PREBUNDLE.exec(here)?.[0]
  if (prebundle !== undefined) return (location) => location.startsWith(prebundle)
  const start = here.search(IN_PACKAGE)
  if (start < 0) return () => false
  const root = here.slice(0, start)
  return (location) => {
    const file = location.slice(start)
    return location.startsWith(root) && (SOURCE_FILE.test(file) || BUILT_FILE.test(file))
  }
}
