/** The home page: what is here, and where to start. */

import { renderPage } from '../build/render.ts'
import type { Site } from '../build/site.ts'
import { counted } from '../counted.ts'
import type { HelpDocument } from '../manual/types.ts'
import { tagUrl } from '../manual/urls.ts'
import type { HomeView } from '../model/index.ts'
import { chromeOf } from './chrome.ts'
import { helpPage } from './help-page.ts'
import { historyIfReady } from './history.ts'
import { familyOf } from './languages.ts'
import { fileGroups, type ShelvedFile, shelvesOf } from './shelves.ts'

export const homePath = 'index.html'

/** Ways into Vim's manual. Those whose tag this version of Vim lacks are left out. */
const vimStarts = [
  { tag: 'usr_01.txt', title: 'Learn Vim', about: 'The user manual, to read from start to end' },
  { tag: 'quickref', title: 'Quick reference', about: 'The most common commands on one page' },
  { tag: 'index.txt', title: 'All commands', about: 'Every key and Ex command, mode by mode' },
  { tag: 'option-summary', title: 'Options', about: 'What each setting does, and its default' },
  {
    tag: 'function-list',
    title: 'Functions',
    about: 'The builtin functions, by what they are for',
  },
  { tag: 'usr_41.txt', title: 'Write a script', about: 'Variables, expressions and functions' },
]

/** What the header's links lead to. */
const sections: Record<string, string> = {
  Tags: 'Every subject that has a name, in order',
  Changes: 'What each patch changed, and when',
  Vim9: 'Legacy and Vim9 script side by side',
}

/** Each shows a way of writing that `:help` understands. */
const vimQueries = [':s', "'ts'", 'i^n', 'ctrl-w', '\\zs', 'E492', 'readfile()']
const recentChanges = 30

function mainShelf(site: Site): ShelvedFile[] {
  return [...shelvesOf(site).values()][0] ?? []
}

/** The site of one plugin opens with its main help file. */
export function homeDocument(site: Site): HelpDocument | undefined {
  const documents = mainShelf(site).map(({ document }) => document)
  const isOnePlugin =
    new Set(documents.map(familyOf)).size === 1 && documents[0]?.source.kind !== 'vim'
  return isOnePlugin ? documents[0] : undefined
}

export async function homePage(site: Site): Promise<Uint8Array> {
  const main = homeDocument(site)
  if (main) return helpPage(site, main, homePath)
  const shelf = mainShelf(site)
  const vim = shelf.find(({ document }) => document.source.kind === 'vim')?.document
  const { links, bare } = await chromeOf(site)
  return renderPage(site, 'home', homePath, {
    description: site.settings.description ?? describe(site, shelf),
    starts: [
      ...(vim ? startsIn(site, vim) : []),
      ...links.map((link) => ({ ...link, about: sections[link.title] ?? '' })),
    ],
    queries: vim && !bare ? vimQueries : [],
    groups: shelf.length > 0 ? fileGroups(shelf) : await changeGroups(site),
  })
}

function startsIn({ manual }: Site, vim: HelpDocument): HomeView['starts'] {
  return vimStarts.flatMap(({ tag, ...start }) => {
    const target = manual.tags.get(tag, vim.context)
    return target && !target.outside ? { ...start, path: tagUrl(target, homePath) } : []
  })
}

/** A site of patches alone lists them where another lists its files. */
async function changeGroups(site: Site): Promise<HomeView['groups']> {
  const rows = (await historyIfReady(site))?.rows.slice(0, recentChanges) ?? []
  const files = rows.map(({ label, title, url }) => ({ name: label, title, path: url }))
  return files.length > 0 ? [{ part: 'Latest changes', files }] : []
}

function describe({ manual }: Site, shelf: ShelvedFile[]): string {
  if (shelf.length === 0) return `The changes in ${counted(manual.patches.length, 'patch file')}.`
  const sources = [...new Set(shelf.map(({ document }) => document.source))]
  const names = sources.map(({ kind, name, version }) =>
    kind === 'vim' && version ? `${name} ${version}` : name,
  )
  const tags = shelf.reduce((sum, { document }) => sum + document.tags.length, 0)
  const contents = `${counted(shelf.length, 'help file')} with ${counted(tags, 'tag')}`
  return `The documentation of ${new Intl.ListFormat('en-GB').format(names)}: ${contents}.`
}
