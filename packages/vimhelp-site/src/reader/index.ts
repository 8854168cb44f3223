/** The reader's part of a site: help pages and their data, the home page, tags and licences. */
import type { Site, SiteFile } from '../build/site.ts'
import type { HelpDocument } from '../manual/types.ts'
import { backlinksOf } from './backlinks.ts'
import { dataScript } from './data-script.ts'
import { helpPage } from './help-page.ts'
import { homePage, homePath } from './home.ts'
import { startLayouts } from './layout/index.ts'
import { licenceFiles } from './licences.ts'
import { previewsOf } from './previews.ts'
import { favicon, ownStyles } from './styles.ts'
import { tagFiles } from './tags.ts'

export async function* readerFiles(site: Site): AsyncIterable<SiteFile> {
  const { manual, settings } = site
  yield* [favicon(settings), ...ownStyles(settings)]
  // A docset's viewer has an index of its own, and its pages have no controls.
  if (site.target === 'docset') return yield* pageFiles(site)
  const layouts = await startLayouts(site)
  for (const document of manual.documents) yield* linkData(site, document)
  yield* [...pageFiles(site), ...tagFiles(site), ...layouts]
}

function pageFiles(site: Site): SiteFile[] {
  const helpPages = site.manual.documents.map((document) => ({
    path: document.page,
    content: () => helpPage(site, document, document.page),
  }))
  return [...helpPages, { path: homePath, content: () => homePage(site) }, ...licenceFiles(site)]
}

function linkData(site: Site, document: HelpDocument): SiteFile[] {
  const { path } = document
  return [
    { path: `data/previews/${path}.js`, content: () => dataScript(previewsOf(document)) },
    { path: `data/links/${path}.js`, content: () => dataScript(backlinksOf(site, document)) },
  ]
}
