/** The changelog's pages: its front page, each release, each help file, and Vim9. */
import { encodePath } from 'vimhelp-parser'
import { changelogPath, feedPath } from '../../history/changelog/layout.ts'
import type { Changelog, Filters, Item, List } from '../../history/changelog/types.ts'
import { entriesPath } from '../../history/entries/index.ts'
import type { History } from '../../history/types.ts'
import type { RenderPage } from '../../render/astro.ts'
import type { ChangelogRow, ChangelogView, HistoryLink } from '../../site/model/index.ts'
import type { SiteFile, SiteVersion } from '../../site/types.ts'
import { rewriteLinks } from '../../site/vim9/links.ts'
import type { Vim9Section } from '../../site/vim9/section.ts'
import { counted } from '../../util/counted.ts'
import { memo } from '../../util/memo.ts'
import { newTagLinks } from './new-tags.ts'
import { rowView, spanOf } from './rows.ts'
import { whatsNewLinks } from './whats-new.ts'

/** How many of the newest rows the front page has: of the first source, and of each other. */
const frontRows = { first: 100, other: 20 }

type Content = Pick<ChangelogView, 'title' | 'summary' | 'related' | 'groups' | 'pages'>

type RowOf = (item: Item) => ChangelogRow

/** The other pages that the lists link to. */
interface Related {
  versions: SiteVersion[]
  vim9: Vim9Section
}

export function listPages(
  history: History,
  { versions, vim9 }: Related,
  render: RenderPage,
): SiteFile[] {
  const { changelog, filters, documents } = history
  const sources = new Map(
    changelog.logs.flatMap(({ items, source }) => items.map((item) => [item, source])),
  )
  // A change is listed under its release and under each file that it touches.
  const rowOf: RowOf = memo((item: Item) => rowView(item, filters, sources.get(item)))
  const rewrites = rewriteLinks(vim9).map(({ title, path }) => {
    return { text: `${title} in Vim9 script`, url: encodePath(path) }
  })
  const file = (path: string, list: List | undefined, content: () => Content): SiteFile => ({
    path,
    content: () =>
      render('changelog', path, {
        ...content(),
        feed: feedPath,
        hasNumbers: changelog.patchUrls.size > 0,
        filters: filtersView(changelog, filters, list),
      }),
  })
  const filesOf = (list: List, related: HistoryLink[] = []): SiteFile[] =>
    list.pages.map(({ path }, at) =>
      file(path, list, () => ({ ...listContent(list, at, rowOf), related })),
    )

  return [
    file(changelogPath, undefined, () => ({
      ...frontContent(changelog, rowOf),
      related: [...whatsNewLinks(history), ...newTagLinks(versions), ...rewrites],
    })),
    ...changelog.releases.flatMap((list) => filesOf(list)),
    ...(filters.withDiff ? filesOf(filters.withDiff) : []),
    ...(filters.vim9 ? filesOf(filters.vim9, rewrites) : []),
    ...[...filters.files].flatMap(([document, list]) => {
      const read = { text: `Read ${document.path}`, url: encodePath(document.page) }
      const byEntry = { text: 'History by entry', url: encodePath(entriesPath(document)) }
      return filesOf(list, documents.has(document) ? [read, byEntry] : [read])
    }),
  ]
}

function frontContent({ logs, releases }: Changelog, rowOf: RowOf): Omit<Content, 'related'> {
  const left = new Map(logs.map((log, at) => [log, at === 0 ? frontRows.first : frontRows.other]))
  const groups = releases.flatMap((list) => {
    const items = list.pages[0]?.items.slice(0, left.get(list.log)) ?? []
    if (items.length === 0) return []
    left.set(list.log, (left.get(list.log) ?? 0) - items.length)
    const text = `All ${counted(list.count, 'change')} in ${list.title}`
    const more = items.length < list.count ? { text, url: urlOf(list) } : undefined
    return { title: list.title, rows: items.map(rowOf), more }
  })
  const summary = summaryOf(logs.flatMap(({ items }) => items))
  return { title: 'Changes', summary, groups, pages: [] }
}

function listContent(list: List, index: number, rowOf: RowOf): Omit<Content, 'related'> {
  const pages = list.pages.map(({ path, items }, at) => {
    return { text: spanOf(items), url: encodePath(path), current: at === index }
  })
  return {
    title: list.title,
    summary: summaryOf(list.pages.flatMap(({ items }) => items)),
    groups: [{ rows: list.pages[index]?.items.map(rowOf) ?? [] }],
    pages: pages.length > 1 ? pages : [],
  }
}

function summaryOf(items: Item[]): string {
  if (items.length === 0) return 'No changes in this stretch of history.'
  const total = counted(items.length, 'change')
  if (!items.some(({ commit, patch }) => commit || patch))
    return `${total}, from the release notes.`
  const pages = items.filter(({ hasPage }) => hasPage).length
  if (pages === items.length || pages === 0) return `${total}, newest first.`
  return `${total}, newest first. ${counted(pages, 'has', 'have')} a diff to read.`
}

function filtersView(
  { releases }: Changelog,
  { files, vim9, withDiff }: Filters,
  shown: List | undefined,
): ChangelogView['filters'] {
  const link = (text: string, list: List): HistoryLink => {
    return { text, url: urlOf(list), count: list.count, current: list === shown }
  }
  const menus = [
    { label: 'Release', links: releases.map((list) => link(list.title, list)) },
    { label: 'Help file', links: [...files].map(([{ path }, list]) => link(path, list)) },
  ]
  return {
    all: { text: 'Latest', url: changelogPath, current: !shown },
    withDiff: withDiff && link('With a diff', withDiff),
    vim9: vim9 && link('Vim9', vim9),
    menus: menus.filter(({ links }) => links.length > 0),
  }
}

function urlOf({ pages }: List): string {
  return encodePath(pages[0]?.path ?? changelogPath)
}
