/** The reader's part of a site: help pages and their data, the home page, tags and licences. */
import type { Site, SiteFile } from '../build/site.ts'
import type { HelpDocument } from '../manual/types.ts'
import { backlinksOf } from './backlinks.ts'
import { dataScript } from './data-script.ts'
import { helpPage } from './help-page.ts'
import { homeDocument, homePage, homePath } from './home.ts'
import { licenceFiles } from './licences.ts'
import { previewsOf } from './previews.ts'
import { favicon, ownStyles } from './styles.ts'
import { tagFiles } from './tags.ts'
import { vimLayout } from './vim-layout.ts'

export async function* readerFiles(site: Site): AsyncIterable<SiteFile> {
  const { manual, settings } = site
  yield* [favicon(settings), ...ownStyles(settings)]
  // A docset's viewer has an index of its own, and its pages have no controls.
  if (site.target === 'site') {
    // These need no history, so they are written while git is still at work.
    for (const document of manual.documents) yield* linkData(site, document)
    for (const document of manual.documents) yield layoutData(site, document, document.page)
    const main = homeDocument(site)
    if (main) yield layoutData(site, main, homePath)
    yield* tagFiles(site)
  }
  for (const document of manual.documents) {
    yield { path: document.page, content: () => helpPage(site, document, document.page) }
  }
  yield* [{ path: homePath, content: () => homePage(site) }, ...licenceFiles(site)]
}

function linkData(site: Site, document: HelpDocument): SiteFile[] {
  return [
    { path: `data/previews/${document.path}.js`, content: () => dataScript(previewsOf(document)) },
    {
      path: `data/links/${document.path}.js`,
      content: () => dataScript(backlinksOf(site, document)),
    },
  ]
}

/** Its links are relative, so it belongs to a page rather than to a file. */
function layoutData(site: Site, document: HelpDocument, page: string): SiteFile {
  const content = async (): Promise<string> => dataScript(await vimLayout(site, document, page))
  return { path: `data/layout/${page.replace(/\.html$/, '')}.js`, content }
}
