/** The family of help pages and their data, with the home page, the tags and the licences. */

import { hasVim9 } from '../../manual/editors/index.ts'
import type { HelpDocument } from '../../manual/types.ts'
import { pageRenderer } from '../../render/astro.ts'
import { dataScript } from '../../render/data-script.ts'
import { elsewhereFirst } from '../../site/elsewhere-first.ts'
import { favicon, ownStyles } from '../../site/styles.ts'
import type { Site, SiteFile } from '../../site/types.ts'
import type { BacklinkFinder } from './backlinks.ts'
import { backlinkFinder, backlinksOf } from './backlinks.ts'
import { helpPageRenderer } from './help-page.ts'
import { homeDocument, homePath, homeView } from './home.ts'
import { layoutFiles } from './layout-files.ts'
import { licenceFiles } from './licences.ts'
import { previewsJob } from './previews.ts'
import { tagFiles } from './tags.ts'

export async function* helpFiles(site: Site): AsyncIterable<SiteFile> {
  const { manual, settings, title, historyIfReady, live } = site
  const { documents, sources } = manual
  const readingOrder = site.readingOrder()
  const render = pageRenderer(site.chrome)
  // A docset's viewer has an index of its own, and its pages have no controls.
  const backlinks = site.target === 'docset' ? undefined : backlinkFinder(manual)
  const helpPage = helpPageRenderer(documents, {
    title,
    description: settings.description,
    readingOrder,
    historyIfReady,
    backlinks,
    render,
    rewriteOf: async ({ name }) =>
      (await site.vim9()).rewrites.find(({ file }) => file === name)?.page,
    offersVim9: hasVim9(sources, settings),
    live,
  })
  const main = homeDocument(readingOrder)
  async function home(): Promise<Uint8Array> {
    if (main) return helpPage(main, homePath)
    const around = { chrome: await site.chrome(), history: await historyIfReady(), readingOrder }
    return render('home', homePath, homeView(manual, settings.description, around))
  }
  const pages = [
    ...documents.map((one) => ({
      path: one.page,
      isElsewhere: one.isElsewhere,
      content: () => helpPage(one, one.page),
    })),
    { path: homePath, isElsewhere: main?.isElsewhere, content: home },
    ...licenceFiles(sources, render),
  ]

  yield* [favicon(settings), ...ownStyles(settings)]
  if (!backlinks) return yield* pages
  yield* elsewhereFirst([
    ...documents.flatMap((document) => linkData(document, backlinks)),
    ...pages,
    ...tagFiles(documents, render),
    ...layoutFiles(manual, main, historyIfReady),
  ])
}

function linkData(document: HelpDocument, backlinks: BacklinkFinder): SiteFile[] {
  const { path, isElsewhere } = document
  const previews = (): Promise<Uint8Array> => document.run(previewsJob, undefined)
  return [
    { path: `data/previews/${path}.js`, isElsewhere, content: previews },
    { path: `data/links/${path}.js`, content: () => dataScript(backlinksOf(document, backlinks)) },
  ]
}
