/** The family that offers each page as Markdown. */
import type { Content, Site, SiteFile } from '../../site/types.ts'
import { digest, rememberedBytes } from '../../util/cache.ts'
import { documentMarkdown, markdownPath, markdownUrl } from './document.ts'
import { llmsText } from './llms.ts'

export async function* markdownFiles(site: Site): AsyncIterable<SiteFile> {
  const { documents } = site.manual
  // A tag of another site, or `help-tags`, has only the page that its link already names.
  const hasMarkdown = new Set(documents.map(({ path }) => path))
  const files = digest([...hasMarkdown])
  for (const document of documents) {
    const { path, stamp } = document
    const content = (): Content => {
      const key = ['markdown', stamp, files]
      return rememberedBytes(key, () =>
        documentMarkdown(document, ({ file, outside }) =>
          outside || !hasMarkdown.has(file) ? undefined : markdownUrl(path, file),
        ),
      )
    }
    yield { path: markdownPath(path), content }
  }
  if (documents.length > 0)
    yield { path: 'llms.txt', content: () => llmsText(site.manual, site.title, site.settings) }
}
