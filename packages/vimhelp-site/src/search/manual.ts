/** The help files' side of search: which index each goes into, and how much its passages count. */
import { setImmediate } from 'node:timers/promises'
import { encodePath, tagFragment } from 'vimhelp-parser'
import type { Site } from '../build/site.ts'
import type { HelpDocument } from '../manual/types.ts'
import type { SearchScope, TaggedPage } from '../model/search.ts'
import { cutIntoPieces, isErrorNumber, type Piece } from './cut.ts'
import { lazy } from './data-file.ts'
import { collectMentions, type Mentions } from './mentions.ts'
import type { IndexPlan, Passage } from './text-index.ts'

const releaseNotes = /^(?:version\d+|.*(?:changelog|news))\.\w+$/i
const todoList = /^todo\.\w+$/i

const weights = {
  /** Release notes and the to-do list speak of everything and define nothing. */
  notes: 0.35,
  /** Text that carries on, or that no tag names, is seldom the definition. */
  unnamed: 0.8,
  /** For each doubling of the number of files that link to a passage. */
  linked: 0.08,
}
const mostSummaries = 6

export function planManual(site: Site): {
  plans: IndexPlan[]
  taggedPages(): Promise<TaggedPage[]>
} {
  const { documents, tags } = site.manual
  const mentions = lazy(() => collectMentions(documents, tags))
  const groups = new Map<string, HelpDocument[]>()
  for (const document of documents) {
    // Vim's notes are half of its help. Apart, they are indexed in parallel and stay cached.
    const name = `${isNotes(document) ? 'notes' : 'help'}-${document.lang}`
    const group = groups.get(name) ?? []
    group.push(document)
    groups.set(name, group)
  }

  const indexes = [...groups.keys()].sort().map((name) => {
    const group = groups.get(name) ?? []
    const read = lazy(async () => {
      const passages: Passage[] = []
      const pages: TaggedPage[] = []
      for (const document of group) {
        const mentionsOf = (tag: string): Mentions | undefined => {
          const target = tags.get(tag, document.context)
          return target?.file === document.path ? mentions().get(target) : undefined
        }
        const passageOfTag = new Map<string, number>()
        for (const piece of cutIntoPieces(document, releaseNotes.test(document.name))) {
          for (const tag of piece.tags)
            if (!passageOfTag.has(tag)) passageOfTag.set(tag, passages.length)
          passages.push(toPassage(piece, document, mentionsOf))
        }
        const names = [...new Set(document.tags)]
        pages.push({
          file: document.path,
          lang: document.lang,
          scope: scopeOf(document),
          tags: names,
          index: name,
          passages: names.map((tag) => passageOfTag.get(tag) ?? passages.length - 1),
        })
        await setImmediate(undefined, { signal: site.signal })
      }
      return { passages, pages }
    })
    const plan: IndexPlan = {
      name,
      lang: group[0]?.lang ?? 'en',
      scopes: [...new Set(group.map(scopeOf))],
      size: group.reduce((sum, { text }) => sum + text.length, 0),
      passages: async () => (await read()).passages,
    }
    return { plan, read }
  })

  return {
    plans: indexes.map(({ plan }) => plan),
    taggedPages: async () =>
      (await Promise.all(indexes.map(({ read }) => read()))).flatMap(({ pages }) => pages),
  }
}

function isNotes({ name }: HelpDocument): boolean {
  return releaseNotes.test(name) || todoList.test(name)
}

function scopeOf({ name, path, repositoryPath = path, source }: HelpDocument): SearchScope {
  if (releaseNotes.test(name)) return 'changes'
  if (source.kind !== 'vim' || name.startsWith('pi_') || repositoryPath.includes('pack/'))
    return 'plugin'
  return name.startsWith('usr_') ? 'guide' : 'reference'
}

function toPassage(
  piece: Piece,
  document: HelpDocument,
  mentionsOf: (tag: string) => Mentions | undefined,
): Passage {
  const names = piece.tags.filter((tag) => !isErrorNumber(tag))
  const mentions = names.flatMap((tag) => mentionsOf(tag) ?? [])
  const linkingFiles = new Set(mentions.flatMap(({ files }) => [...files])).size
  const { owner } = piece
  const tag = mainTag(owner.tags, mentionsOf)
  const anchor = owner.heading ? (owner.id ?? owner.tags[0]) : tag
  const fragment = anchor === undefined ? '' : tagFragment(anchor)
  // Far below its anchor, a text fragment takes the browser the rest of the way.
  const directive =
    piece.opening && `:~:text=${tagFragment(piece.opening).slice(1).replaceAll('-', '%2D')}`
  const title = piece.title ?? owner.heading
  return {
    url: encodePath(document.page) + (directive ? (fragment || '#') + directive : fragment),
    title: title ?? tag ?? document.path,
    isTag: title === undefined || undefined,
    place: owner.section ? `${document.path} › ${owner.section}` : document.path,
    names: [piece === owner ? owner.heading : '', ...piece.tags].join(' '),
    body: piece.body,
    summaries: [...new Set(mentions.flatMap(({ summaries }) => summaries))].slice(0, mostSummaries),
    weight:
      (isNotes(document) ? weights.notes : 1) *
      (names.length > 0 ? 1 : weights.unnamed) *
      (1 + weights.linked * Math.log2(1 + linkingFiles)),
    scope: scopeOf(document),
  }
}

/** The name that the manual uses most; of `:j` and `:join`, all else equal, the full one. */
function mainTag(
  tags: string[],
  mentionsOf: (tag: string) => Mentions | undefined,
): string | undefined {
  const use = (tag: string): number =>
    isErrorNumber(tag) ? -1 : (mentionsOf(tag)?.files.size ?? 0)
  let best = tags[0]
  for (const tag of tags) {
    if (best === undefined || use(tag) > use(best) || (tag.startsWith(best) && best[0] === ':'))
      best = tag
  }
  return best
}
