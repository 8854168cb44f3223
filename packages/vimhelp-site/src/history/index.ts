/** A manual's changes and dates, as data. `pages/changes` makes the pages that show them. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import { hasVim9 } from '../manual/editors/index.ts'
import type { Manual } from '../manual/types.ts'
import type { Run } from '../util/reporter.ts'
import { filtersOf } from './changelog/filters.ts'
import { changelogOf } from './changelog/index.ts'
import { changelogPath, feedPath } from './changelog/layout.ts'
import type { DocumentHistory } from './entries/document.ts'
import { documentHistoriesOf, entriesPath } from './entries/index.ts'
import type { Part } from './entries/parts.ts'
import type { History, HistorySettings, Since } from './types.ts'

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
    dates(document) {
      const history = documents.get(document)?.()
      const page = encodePath(entriesPath(document))
      return history?.parts.map((part) => [part.id, datesOf(part, history, page)]) ?? []
    },
  }
}

/** `page` is the URL of the file's history by entry. */
function datesOf(part: Part, history: DocumentHistory, page: string): Since[] {
  const origin = history.origin(part)
  if (!origin) return []
  const url = page + tagFragment(part.id)
  const later = history.laterTags(part).map((one) => ({ ...one.origin, tag: one.tag }))
  // Only patch numbers can be compared with the reader's Vim.
  const isComparable = history.log.isNumbered
  return [origin, ...later].map(({ order, item, ...one }) => ({
    ...one,
    url,
    version: isComparable ? one.version : undefined,
  }))
}
