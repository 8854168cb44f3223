/** The help files' side of search: which index each goes into, and the table of tags. */
import type { HelpDocument, Manual } from '../../manual/types.ts'
import type { TaggedPage } from '../../site/model/search.ts'
import { digest, rememberedNow } from '../../util/cache.ts'
import { memo } from '../../util/memo.ts'
import { isNotes, scopeOf } from './kinds.ts'
import { collectMentions, type Mentions } from './mentions.ts'
import { passagesOf } from './passages.ts'
import type { Phrases } from './phrases.ts'
import type { IndexPlan, Passage } from './text-index.ts'

const englishHelp = 'help-en'

export interface ManualPlan {
  plans: IndexPlan[]
  taggedPages(): TaggedPage[]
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
      passages: () => [...read().passages, ...added],
    }
    return { plan, read }
  })

  return {
    plans: indexes.map(({ plan }) => plan),
    taggedPages: () => [
      ...indexes.flatMap(({ read }) => read().pages),
      ...tagsOfNoDocument(manual),
    ],
  }
}

function readDocuments(
  index: string,
  documents: HelpDocument[],
  mentions: Mentions,
  phrases: Phrases,
): { passages: Passage[]; pages: TaggedPage[] } {
  const passages: Passage[] = []
  const pages: TaggedPage[] = []
  for (const document of documents) {
    const first = passages.length
    const passageOfTag = new Map<string, number>()
    for (const { passage, tags } of keptPassages(document, mentions, phrases)) {
      for (const tag of tags) if (!passageOfTag.has(tag)) passageOfTag.set(tag, passages.length)
      passages.push(passage)
    }
    const tags = [...new Set(document.tags)]
    const places = tags.map((tag) => passageOfTag.get(tag) ?? first)
    pages.push({
      file: document.path,
      lang: document.lang,
      scope: scopeOf(document),
      tags,
      index,
      steps: places.map((place, at) => place - (places[at - 1] ?? 0)),
    })
  }
  return { passages, pages }
}

const phrasesStamp = memo((phrases: Phrases) => digest([JSON.stringify([...phrases])]))

const keptPassages: typeof passagesOf = (document, mentions, phrases) => {
  const said = document.tags.map((tag) => {
    const { files, summaries } = mentions.of(tag, document)
    return [[...files], summaries]
  })
  const around = JSON.stringify([said, mentions.isIndexPage(document), scopeOf(document)])
  return rememberedNow(['passages', document.stamp, around, phrasesStamp(phrases)], () =>
    passagesOf(document, mentions, phrases),
  )
}

/** A profile's `tagsFileTag`, which leads to the list of tags. */
function tagsOfNoDocument({ documents, tags }: Manual): TaggedPage[] {
  const paths = new Set(documents.map(({ path }) => path))
  return tags
    .all()
    .filter(({ file, outside }) => !outside && !paths.has(file))
    .map(({ file, name, lang = 'en' }) => ({ file, lang, scope: 'reference', tags: [name] }))
}
