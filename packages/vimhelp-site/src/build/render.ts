/** Hands a view to the Astro pages, which were compiled when the package was built. */
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { distFolder } from '../install.ts'
import type { PageName, Render, Views } from '../model/index.ts'
import { chromeOf } from '../reader/chrome.ts'
import type { Site } from './site.ts'

let renderer: Promise<{ render: Render }> | undefined

/** The HTML of `site/src/pages/<page>.astro` as the file at `path`. */
export async function renderPage<Name extends PageName>(
  site: Site,
  page: Name,
  path: string,
  view: Views[Name],
): Promise<string> {
  renderer ??= import(pathToFileURL(join(distFolder, 'renderer', 'entry.mjs')).href)
  const root = '../'.repeat(path.split('/').length - 1)
  return (await renderer).render(page, { path, root, chrome: await chromeOf(site), view })
}
