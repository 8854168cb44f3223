/** The site's part that offers each page as Markdown. */
import type { Site, SiteFile } from '../build/site.ts'
import { documentMarkdown, markdownPath, markdownUrl } from './document.ts'
import { llmsText } from './llms.ts'

export async function* markdownFiles(site: Site): AsyncIterable<SiteFile> {
  const { documents } = site.manual
  // A tag of another site, or `help-tags`, has only the page that its link already names.
  const hasMarkdown = new Set(documents.map(({ path }) => path))
  for (const document of documents) {
    const content = (): string =>
      documentMarkdown(document, ({ file, outside }) =>
        outside || !hasMarkdown.has(file) ? undefined : markdownUrl(document.path, file),
      )
    yield { path: markdownPath(document.path), content }
  }
  if (documents.length > 0) yield { path: 'llms.txt', content: () => llmsText(site) }
}
