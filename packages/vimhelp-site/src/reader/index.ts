import { toHtml } from 'hast-util-to-html'
import { helpToHast } from 'vimhelp-parser'
import { renderPage } from '../build/render.ts'
import type { Site, SiteFile } from '../build/site.ts'

export async function* readerFiles(site: Site): AsyncIterable<SiteFile> {
  for (const { page, path, tree, lang } of site.manual.documents) {
    const content = (): Promise<string> =>
      renderPage(site, 'help', page, {
        file: path,
        title: path,
        lang,
        outline: [],
        html: toHtml(helpToHast(tree)),
      })
    yield { path: page, content }
  }
}
