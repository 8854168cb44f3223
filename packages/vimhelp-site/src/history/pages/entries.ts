/** For each help file, the page that lists the changes to each of its sections and entries. */
import type { Nodes } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import { encodePath, tagFragment } from 'vimhelp-parser'
import { renderPage } from '../../build/render.ts'
import type { Site, SiteFile } from '../../build/site.ts'
import type { HelpDocument } from '../../manual/types.ts'
import type { EntryHistory } from '../../model/index.ts'
import { filtersOf } from '../changelog/filters.ts'
import type { DocumentHistory, Part } from '../entries/document.ts'
import { documentHistoriesOf, entriesPath } from '../entries/index.ts'
import type { Origin } from '../entries/origin.ts'
import { lineView } from './rows.ts'

export async function entryPages(site: Site): Promise<SiteFile[]> {
  const { files } = await filtersOf(site)
  return [...(await documentHistoriesOf(site))].map(([document, history]) => {
    const path = entriesPath(document)
    const list = files.get(document)?.pages[0]
    const content = (): Promise<Uint8Array> =>
      renderPage(site, 'entry-history', path, {
        file: { text: document.path, url: encodePath(document.page) },
        changes: list && encodePath(list.path),
        entries: entryViews(document, history()),
      })
    return { path, content }
  })
}

function entryViews(document: HelpDocument, history: DocumentHistory): EntryHistory[] {
  const page = encodePath(document.page)
  const top: EntryHistory = {
    id: '**top',
    name: { text: 'Top of the file', url: page },
    isSection: true,
    origins: originViews(undefined, tagsOf(document.tree, history), history),
    changes: [],
  }
  const parts = [...history.anchors].map(([part, id]) => ({
    id,
    name: { text: nameOf(part) || id, url: page + tagFragment(id) },
    isSection: part.type === 'helpSection',
    origins: originViews(history.origin(part), tagsOf(part, history), history),
    changes: history.changes(part).map(lineView),
  }))
  return [top, ...parts].filter(({ origins, changes }) => origins.length + changes.length > 0)
}

function nameOf(part: Part): string {
  if (part.type !== 'helpSection') return ''
  return textOf(part.children[0].children.filter(({ type }) => type !== 'helpTag')).trim()
}

/** The tags under `parent` that no nested section or entry of the page lists. */
function tagsOf(parent: Nodes, history: DocumentHistory): string[] {
  if (parent.type === 'helpTag') return [parent.value]
  if (!('children' in parent)) return []
  return parent.children.flatMap((child) =>
    history.anchors.has(child as Part) ? [] : tagsOf(child, history),
  )
}

function originViews(
  own: Origin | undefined,
  tags: string[],
  history: DocumentHistory,
): EntryHistory['origins'] {
  const groups = new Map<Origin['item'], EntryHistory['origins'][number]>()
  const tagsFrom = ({ item, description }: Origin): string[] => {
    const group = groups.get(item) ?? { tags: [], description, url: item?.url }
    groups.set(item, group)
    return group.tags
  }
  if (own) tagsFrom(own)
  for (const tag of tags) {
    const origin = history.originOfNames([tag])
    if (origin) tagsFrom(origin).push(tag)
  }
  return [...groups.values()]
}
