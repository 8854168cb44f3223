import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

/**
 * The URL of a dependency's file, such as `name/lib/a.js`, exported or not. Node has no
 * `import.meta.resolve` before 20.6, and `require.resolve` refuses what is only for `import`.
 */
export function packageFile(path: string): string {
  const folders = createRequire(import.meta.url).resolve.paths(path) ?? []
  const found = folders.map((folder) => join(folder, path)).find((file) => existsSync(file))
  if (!found) throw new Error(`${path} is not installed`)
  return pathToFileURL(found).href
}
