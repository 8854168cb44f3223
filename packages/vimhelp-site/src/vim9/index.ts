/** The Vim9 section: the written pairs, each rewrite from history, and the converter. */
import { relativeUrl } from 'vimhelp-parser'
import { renderPage } from '../build/render.ts'
import type { Site, SiteFile } from '../build/site.ts'
import { highlighterOf } from '../highlight/index.ts'
import type { Place } from './hast.ts'
import { vim9Links } from './links.ts'
import { topicsOf } from './pairs-view.ts'
import { rewriteSections } from './rewrite-view.ts'
import { converterPage, pairsPage, sectionOf } from './section.ts'

export { exampleRenderer } from './manual-examples.ts'

export async function* vim9Files(site: Site): AsyncIterable<SiteFile> {
  const links = await vim9Links(site)
  if (links.length === 0) return
  const { pairFiles, rewrites } = await sectionOf(site)
  const placeOf = async (page: string): Promise<Place> => {
    return { site, page, context: {}, highlighter: await highlighterOf(site) }
  }

  if (pairFiles.length > 0) {
    const content = async (): Promise<Uint8Array> => {
      const topics = topicsOf(pairFiles, await placeOf(pairsPage))
      return renderPage(site, 'pairs', pairsPage, { links, topics })
    }
    yield { path: pairsPage, content }
  }
  for (const rewrite of rewrites) {
    const { page, file, origin, names, excerpts = false } = rewrite
    const current = site.manual.documents.find(({ name }) => name === file)
    const currentUrl = current && relativeUrl(page, current.page)
    const content = async (): Promise<Uint8Array> => {
      const sections = await rewriteSections(rewrite, await placeOf(page))
      const view = { links, file, currentUrl, origin, names, excerpts, sections }
      return renderPage(site, 'rewrite', page, view)
    }
    yield { path: page, content }
  }
  yield {
    path: converterPage,
    content: () => renderPage(site, 'convert', converterPage, { links }),
  }
}
