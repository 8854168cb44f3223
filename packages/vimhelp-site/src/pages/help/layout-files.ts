/** The data from which a browser makes Vim's layout of a page: see `vim-layout.ts`. */
import type { TagIndex } from 'vimhelp-parser'
import type { History } from '../../history/types.ts'
import type { HelpDocument, Manual } from '../../manual/types.ts'
import { dataScript } from '../../render/data-script.ts'
import type { LayoutSource, LayoutTargets } from '../../site/model/index.ts'
import type { SiteFile } from '../../site/types.ts'
import { homePath } from './home.ts'
import { patchUrlsIn } from './patch-links.ts'

export function layoutFiles(
  { documents, tags }: Manual,
  home: HelpDocument | undefined,
  historyIfReady: () => Promise<History | undefined>,
): SiteFile[] {
  const shown = documents.map((document) => ({ document, page: document.page }))
  if (home) shown.push({ document: home, page: homePath })
  const sources = shown.map(({ document, page }) => ({
    // Its links are relative, so it belongs to a page rather than to a file.
    path: `data/layout/${page.replace(/\.html$/, '')}.js`,
    content: async () => dataScript(sourceOf(document, page, await historyIfReady())),
  }))
  if (sources.length === 0) return []
  return [...sources, { path: 'data/targets.js', content: () => dataScript(targetsOf(tags)) }]
}

function sourceOf(document: HelpDocument, page: string, history?: History): LayoutSource {
  const { text, context } = document
  const headings = document.anchors().filter(({ id }) => id.startsWith('*'))
  return {
    text,
    context,
    page,
    headingIds: headings.map(({ line, id }) => [line, id]),
    patchUrls: patchUrlsIn(text, history?.patchUrl),
  }
}

function targetsOf(tags: TagIndex): LayoutTargets {
  const runs: LayoutTargets = []
  let last = ''
  for (const { name, ...place } of tags.all()) {
    const key = JSON.stringify(place)
    if (key !== last) runs.push([place, []])
    runs.at(-1)?.[1].push(name)
    last = key
  }
  return runs
}
