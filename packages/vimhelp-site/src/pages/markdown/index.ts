/** The family that offers each page as Markdown. */
import { elsewhereFirst } from '../../site/elsewhere-first.ts'
import type { Site, SiteFile } from '../../site/types.ts'
import { markdownJob, markdownPath } from './document.ts'
import { llmsText } from './llms.ts'

export async function* markdownFiles(site: Site): AsyncIterable<SiteFile> {
  const { documents } = site.manual
  const paths = new Set(documents.map(({ path }) => path))
  const files = documents.map(({ path, isElsewhere, run }) => ({
    path: markdownPath(path),
    isElsewhere,
    content: () => run(markdownJob, paths),
  }))
  yield* elsewhereFirst(files)
  if (documents.length > 0)
    yield { path: 'llms.txt', content: () => llmsText(site.manual, site.title, site.settings) }
}
