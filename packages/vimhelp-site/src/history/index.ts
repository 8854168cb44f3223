/** History as a part of the site, and as the other parts see it. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import { perSite, type Site, type SiteFile } from '../build/site.ts'
import { filtersOf } from './changelog/filters.ts'
import { changelogOf } from './changelog/index.ts'
import { changelogPath, feedPath } from './changelog/layout.ts'
import { documentHistoriesOf, entriesPath } from './entries/index.ts'
import { changePages } from './pages/changes.ts'
import { entryPages } from './pages/entries.ts'
import { atomFeed } from './pages/feed.ts'
import { listPages } from './pages/lists.ts'
import { newTagPages } from './pages/new-tags.ts'
import type { History } from './types.ts'

export type * from './types.ts'

export const historyOf = perSite(async (site): Promise<History> => {
  const { logs, patchUrls } = await changelogOf(site)
  const { files } = await filtersOf(site)
  const histories = await documentHistoriesOf(site)
  return {
    ...(logs.length > 0 && { changelog: changelogPath, feed: feedPath }),
    rows: logs.flatMap(({ items }) => items.toReversed()),
    patchUrl: (number) => patchUrls.get(number),
    fileUrl(document) {
      const path = files.get(document)?.pages[0]?.path
      return path && encodePath(path)
    },
    since(document, node) {
      const history = histories.get(document)?.()
      const anchor = history?.anchors.get(node)
      const origin = history?.origin(node)
      if (!anchor || !origin) return undefined
      const url = encodePath(entriesPath(document)) + tagFragment(anchor)
      return { label: origin.label, description: origin.description, url }
    },
  }
})

export async function* historyFiles(site: Site): AsyncIterable<SiteFile> {
  const changelog = await changelogOf(site)
  yield* newTagPages(site)
  if (changelog.logs.length === 0) return
  yield* await listPages(site)
  yield { path: feedPath, content: () => atomFeed(site, changelog) }
  yield* await entryPages(site)
}

/** A part of its own, so that its threads work while the main one renders the lists. */
export async function* changeFiles(site: Site): AsyncIterable<SiteFile> {
  yield* changePages(site, await changelogOf(site))
}
