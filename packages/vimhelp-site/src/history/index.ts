/** A manual's changes and dates, as data. `pages/changes` makes the pages that show them. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import { hasVim9 } from '../manual/editors/index.ts'
import type { Manual } from '../manual/types.ts'
import type { Run } from '../util/reporter.ts'
import { filtersOf } from './changelog/filters.ts'
import { changelogOf } from './changelog/index.ts'
import { changelogPath, feedPath } from './changelog/layout.ts'
import { documentHistoriesOf, entriesPath } from './entries/index.ts'
import type { History, HistorySettings } from './types.ts'

export async function readHistory(
  manual: Manual,
  settings: HistorySettings,
  run: Run,
): Promise<History> {
  const changelog = await changelogOf(manual, settings, run)
  const { logs, patchUrls } = changelog
  const filters = filtersOf(changelog, manual.documents)
  // Changes may be about Vim9 script before the manual's version has it.
  const unversioned = manual.sources.map((source) => ({ ...source, version: undefined }))
  if (!hasVim9(unversioned, settings)) filters.vim9 = undefined
  const documents = documentHistoriesOf(changelog, manual.documents)
  return {
    changelog,
    filters,
    documents,
    ...(logs.length > 0 && { changelogUrl: changelogPath, feedUrl: feedPath }),
    rows: logs.flatMap(({ items }) => items.toReversed()),
    patchUrl: (number) => patchUrls.get(number),
    fileUrl(document) {
      const path = filters.files.get(document)?.pages[0]?.path
      return path && encodePath(path)
    },
    since(document, node) {
      const history = documents.get(document)?.()
      const anchor = history?.anchors.get(node)
      const origin = history?.origin(node)
      if (!history || !anchor || !origin) return []
      const url = encodePath(entriesPath(document)) + tagFragment(anchor)
      const later = history.laterTags(node).map((one) => ({ ...one.origin, tag: one.tag }))
      // Only patch numbers can be compared with the reader's Vim.
      const isComparable = history.log.isNumbered
      return [origin, ...later].map(({ order, item, ...one }) => ({
        ...one,
        url,
        version: isComparable ? one.version : undefined,
      }))
    },
  }
}
