import { toHtml } from 'hast-util-to-html'
import { toHast } from 'mdast-util-to-hast'
import { renderPage } from '../build/render.ts'
import type { Site, SiteFile } from '../build/site.ts'

export async function* readerFiles(site: Site): AsyncIterable<SiteFile> {
  for (const { page, path, tree } of site.manual.documents) {
    const content = (): Promise<string> =>
      renderPage(site, 'help', page, { title: path, html: toHtml(toHast(tree)) })
    yield { path: page, content }
  }
}
