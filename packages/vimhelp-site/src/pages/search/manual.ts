/** The help files' side of search: which index each goes into, and the table of tags. */
import type { HelpDocument, Manual, TreeJob } from '../../manual/types.ts'
import type { TaggedPage } from '../../site/model/search.ts'
import { rememberedBulk } from '../../util/cache.ts'
import { memo } from '../../util/memo.ts'
import { isNotes, isReleaseNotes, scopeOf } from './kinds.ts'
import { type Layout, layOut, type Passage } from './layout.ts'
import { collectMentions, type Mentions } from './mentions.ts'
import { passagesOf, type Surroundings } from './passages.ts'
import type { Phrases } from './phrases.ts'
import type { IndexPlan } from './text-index.ts'

const englishHelp = 'help-en'

export interface ManualPlan {
  plans: IndexPlan[]
  taggedPages(): Promise<TaggedPage[]>
}

/** `others` are English passages from outside the help files. */
export function planManual(manual: Manual, phrases: Phrases, others: Passage[]): ManualPlan {
  const mentions = memo(() => collectMentions(manual))
  // Vim's notes are half of its help. Apart, they are indexed in parallel, stay cached, and are
  // loaded only by the queries that need them.
  const indexOf = (document: HelpDocument): string =>
    `${isNotes(document) ? 'notes' : 'help'}-${document.lang}`
  const names = new Set(manual.documents.map(indexOf))
  if (others.length > 0) names.add(englishHelp)

  const indexes = [...names].sort().map((name) => {
    const documents = manual.documents.filter((document) => indexOf(document) === name)
    const added = name === englishHelp ? others : []
    const read = memo(() => readDocuments(name, documents, mentions(), phrases))
    const texts = [...documents.map(({ text }) => text), ...added.map(({ body }) => body)]
    const plan: IndexPlan = {
      name,
      kind: documents.some(isNotes) ? 'notes' : 'help',
      lang: documents[0]?.lang ?? 'en',
      scopes: [...new Set([...documents.map(scopeOf), ...added.map(({ scope }) => scope)])],
      size: texts.reduce((sum, text) => sum + text.length, 0),
      layouts: async () => [
        ...(await read()).layouts,
        ...(added.length > 0 ? [layOut(added)] : []),
      ],
    }
    return { plan, read }
  })

  return {
    plans: indexes.map(({ plan }) => plan),
    taggedPages: async () => [
      ...(await Promise.all(indexes.map(({ read }) => read()))).flatMap(({ pages }) => pages),
      ...tagsOfNoDocument(manual),
    ],
  }
}

async function readDocuments(
  index: string,
  documents: HelpDocument[],
  mentions: Mentions,
  phrases: Phrases,
): Promise<{ layouts: Layout[]; pages: TaggedPage[] }> {
  const read = await Promise.all(
    documents.map(async (document) => ({
      document,
      ...(await document.run(passagesJob, surroundingsOf(document, mentions, phrases))),
    })),
  )
  let first = 0
  const pages = read.map(({ document, layout, places }): TaggedPage => {
    const { path: file, lang, tags } = document
    const steps = places.map((place, at) => place - (places[at - 1] ?? -first))
    first += layout.stored.length
    return { file, lang, scope: scopeOf(document), tags, index, steps }
  })
  return { layouts: read.map(({ layout }) => layout), pages }
}

function surroundingsOf(
  document: HelpDocument,
  mentions: Mentions,
  phrases: Phrases,
): Surroundings {
  return {
    scope: scopeOf(document),
    isNotes: isNotes(document),
    isReleaseNotes: isReleaseNotes(document),
    isIndexPage: mentions.isIndexPage(document),
    said: document.tags.map((tag) => [
      tag,
      { ...mentions.of(tag, document), phrases: phrases.get(tag) ?? [] },
    ]),
  }
}

interface FilePassages {
  layout: Layout
  /** For each of the file's tags, the number of its passage. */
  places: number[]
}

export const passagesJob: TreeJob<Surroundings, FilePassages> = {
  name: 'passages',
  // Pagefind cannot start without them.
  isUrgent: true,
  run: (document, around) =>
    rememberedBulk(['passages', document.stamp, JSON.stringify(around)], () => {
      const found = passagesOf(document, around)
      const places = new Map<string, number>()
      found.forEach(({ tags }, at) => {
        for (const tag of tags) if (!places.has(tag)) places.set(tag, at)
      })
      return {
        layout: layOut(found.map(({ passage }) => passage)),
        places: document.tags.map((tag) => places.get(tag) ?? 0),
      }
    }),
}

/** A profile's `tagsFileTag`, which leads to the list of tags. */
function tagsOfNoDocument({ documents, tags }: Manual): TaggedPage[] {
  const paths = new Set(documents.map(({ path }) => path))
  return tags
    .all()
    .filter(({ file, outside }) => !outside && !paths.has(file))
    .map(({ file, name, lang = 'en' }) => ({ file, lang, scope: 'reference', tags: [name] }))
}
