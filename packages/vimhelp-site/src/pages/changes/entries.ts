/** For each help file, the page that lists the changes to each of its sections and entries. */
import { encodePath, tagFragment } from 'vimhelp-parser'
import type { DocumentHistory } from '../../history/entries/document.ts'
import { entriesPath } from '../../history/entries/index.ts'
import type { Origin } from '../../history/entries/origin.ts'
import type { Passage } from '../../history/scan/passages.ts'
import type { History } from '../../history/types.ts'
import type { HelpDocument } from '../../manual/types.ts'
import type { RenderPage } from '../../render/astro.ts'
import { dataScript } from '../../render/data-script.ts'
import type { EntryHistory, EntryPassages } from '../../site/model/index.ts'
import type { SiteFile } from '../../site/types.ts'
import { lineView } from './rows.ts'

/** A section's row shows the changes to this many of the blocks in it. */
const blocksShown = 4

export function entryPages({ documents, filters }: History, render: RenderPage): SiteFile[] {
  return [...documents].flatMap(([document, history]) => {
    const path = entriesPath(document)
    const passagesPath = path.replace(/html$/, 'js')
    const list = filters.files.get(document)?.pages[0]
    const content = (): Promise<Uint8Array> =>
      render('entry-history', path, {
        file: { text: document.path, url: encodePath(document.page) },
        changes: list && encodePath(list.path),
        passages: encodePath(passagesPath),
        entries: entryViews(document, history()),
      })
    return [
      { path, content },
      { path: passagesPath, content: () => dataScript(passagesOf(history())) },
    ]
  })
}

function entryViews(document: HelpDocument, history: DocumentHistory): EntryHistory[] {
  const page = encodePath(document.page)
  const top: EntryHistory = {
    id: '**top',
    name: { text: 'Top of the file', url: page },
    isSection: true,
    ...originViews(undefined, history.topTags, history),
    changes: [],
  }
  const rest = history.parts.map((part) => ({
    id: part.id,
    name: {
      text: part.heading?.title || history.fullName(part.id),
      url: page + tagFragment(part.id),
    },
    isSection: part.heading !== undefined,
    ...originViews(history.documented(part), part.allTags, history),
    changes: history.changes(part).map(({ item }) => lineView(item)),
  }))
  return [top, ...rest].filter(({ origins, changes }) => origins.length + changes.length > 0)
}

function passagesOf(history: DocumentHistory): EntryPassages {
  const indexes = new Map<Passage[], number>()
  const indexOf = (passages: Passage[]): number => {
    if (!indexes.has(passages)) indexes.set(passages, indexes.size)
    return indexes.get(passages) as number
  }
  const rows = history.parts.map((part): EntryPassages['rows'][number] => [
    part.id,
    history.changes(part).map(({ passages }) => ({
      blocks: passages.slice(0, blocksShown).map(indexOf),
      more: passages.length > blocksShown ? passages.length - blocksShown : undefined,
    })),
  ])
  return { blocks: [...indexes.keys()], rows }
}

function originViews(
  own: Origin | undefined,
  tags: string[],
  history: DocumentHistory,
): Pick<EntryHistory, 'arrivals' | 'origins'> {
  const names = tags.filter((tag) => history.fullName(tag) === tag)
  const arrivalOf = (tag: string): Origin | undefined => {
    const origin = history.originOfTag(tag)
    const isNews = origin?.label || history.documentedTag(tag)?.label
    return origin?.isConfirmed && isNews ? origin : undefined
  }
  return {
    arrivals: grouped(names, arrivalOf),
    origins: grouped(tags, (tag) => history.documentedTag(tag), own),
  }
}

function grouped(
  tags: string[],
  originOf: (tag: string) => Origin | undefined,
  first?: Origin,
): EntryHistory['origins'] {
  const groups = new Map<string, EntryHistory['origins'][number]>()
  const tagsFrom = ({ item, description, test }: Origin): string[] => {
    const key = `${item?.id} ${description}`
    const group = groups.get(key) ?? { tags: [], description, test, url: item?.url }
    groups.set(key, group)
    return group.tags
  }
  if (first) tagsFrom(first)
  for (const tag of tags) {
    const origin = originOf(tag)
    if (origin) tagsFrom(origin).push(tag)
  }
  return [...groups.values()]
}
