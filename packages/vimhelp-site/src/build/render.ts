/** Renders a page of a site. */
import type { PageName, Views } from '../model/index.ts'
import { chromeOf } from '../reader/chrome.ts'
import { renderWithChrome } from './renderer.ts'
import type { Site } from './site.ts'

/** The HTML of `site/src/pages/<page>.astro` as the file at `path`. */
export async function renderPage<Name extends PageName>(
  site: Site,
  page: Name,
  path: string,
  view: Views[Name],
): Promise<Uint8Array> {
  return renderWithChrome(await chromeOf(site), page, path, view)
}
