/** Lays passages out as one row of words, and says where each part of each lies. */
import type {
  Field,
  IndexHead,
  Packed,
  SearchScope,
  StoredPassage,
} from '../../site/model/search.ts'
import { eachWord, fillers, indexForm, pack, wordPattern } from './split-words.ts'

/** A piece of text that a result can land on. */
export interface Passage extends Pick<StoredPassage, 'url' | 'title' | 'isTag' | 'place'> {
  /** Its tags and heading. */
  names: string[]
  /** The headings above it. */
  context: string
  /** How people ask for it. */
  phrases: string[]
  signatures: string
  body: string
  /** One-line descriptions of it from elsewhere in the manual. */
  summaries: string[]
  weight: number
  scope: SearchScope
}

/** All that an index needs of a run of passages. Each help file's is made and cached on its own. */
export interface Layout {
  /** As Pagefind is given them, separated by spaces. */
  words: string
  count: number
  /** The names of the passages that have any, and their phrases. */
  named: string
  /** See `IndexHead`. */
  lengths: Record<Field, Packed>
  weights: Packed
  /** For each passage: its scope, its `StoredPassage` as JSON, and about how long that is. */
  scopes: SearchScope[]
  stored: string[]
  sizes: number[]
}

/** In the order that `layOut` adds them. */
const isList: Record<Field, boolean> = {
  names: true,
  context: false,
  phrases: true,
  signatures: false,
  lead: false,
  rest: false,
  summaries: true,
}
const fields = Object.keys(isList) as Field[]

const sentenceEnd = /[.;] |。|\n|$/

function byField<Value>(of: (field: Field) => Value): Record<Field, Value> {
  return Object.fromEntries(fields.map((field) => [field, of(field)])) as Record<Field, Value>
}

/** None for a stop word, and several in a script without spaces. */
function partsOf(word: string): string[] {
  const parts: string[] = []
  eachWord(word, (part) => void parts.push(part))
  return parts
}

/** A million words are some thirty thousand different ones. */
const knownForms = new Map<string, string[]>()
const mostKnown = 200_000

function usualForms(word: string): string[] {
  let forms = knownForms.get(word)
  if (!forms) {
    if (knownForms.size === mostKnown) knownForms.clear()
    forms = partsOf(word).map(indexForm)
    knownForms.set(word, forms)
  }
  return forms
}

/** A query loses its fillers, so a phrase must too if the two are to be equal. */
function phraseForms(word: string): string[] {
  return partsOf(word)
    .filter((part) => !fillers.has(part.toLowerCase()))
    .map(indexForm)
}

/** Adds the words of `text` to `row`, and says how many they are. */
function addWords(row: string[], text: string, formsOf = usualForms): number {
  const before = row.length
  for (const word of text.match(wordPattern) ?? []) {
    for (const form of formsOf(word)) row.push(form)
  }
  return row.length - before
}

export function layOut(passages: Passage[]): Layout {
  const lengths = byField((): number[] => [])
  let count = 0
  const rows = passages.map(({ names, context, phrases, signatures, body, summaries }) => {
    const row: string[] = []
    const addList = (field: Field, texts: string[], formsOf?: typeof usualForms): void => {
      lengths[field].push(...texts.map((text) => addWords(row, text, formsOf)).filter(Boolean), 0)
    }
    const leadEnd = body.search(sentenceEnd)
    addList('names', names)
    lengths.context.push(addWords(row, context))
    addList('phrases', phrases, phraseForms)
    lengths.signatures.push(addWords(row, signatures))
    lengths.lead.push(addWords(row, body.slice(0, leadEnd)))
    lengths.rest.push(addWords(row, body.slice(leadEnd)))
    addList('summaries', summaries)
    count += row.length
    return row.join(' ')
  })
  const named = passages.filter(({ names }) => names.length > 0)
  return {
    words: rows.join(' '),
    count,
    named: named.map(({ names, phrases }) => [...names, ...phrases].join(' ')).join(' '),
    lengths: byField((field) => pack(lengths[field])),
    weights: pack(passages.map(({ weight }) => Math.round(weight * 20))),
    scopes: passages.map(({ scope }) => scope),
    stored: passages.map((passage) => JSON.stringify(store(passage))),
    sizes: passages.map(({ url, place, body }) => url.length + place.length + body.length),
  }
}

/** One after the other. */
export function joinLayouts(layouts: Layout[]): Layout {
  const joined = (of: (layout: Layout) => string, gap = ''): string => layouts.map(of).join(gap)
  return {
    words: joined(({ words }) => words, ' '),
    count: layouts.reduce((sum, { count }) => sum + count, 0),
    named: joined(({ named }) => named, ' '),
    lengths: byField((field) => joined(({ lengths }) => lengths[field])),
    weights: joined(({ weights }) => weights),
    scopes: layouts.flatMap(({ scopes }) => scopes),
    stored: layouts.flatMap(({ stored }) => stored),
    sizes: layouts.flatMap(({ sizes }) => sizes),
  }
}

export function fieldsOf({ lengths }: Layout): IndexHead['fields'] {
  return fields.map((field) => [field, lengths[field], isList[field]])
}

function store(passage: Passage): StoredPassage {
  const { url, title, isTag, place, signatures, body, summaries } = passage
  return {
    url,
    title,
    isTag,
    place,
    signatures: signatures || undefined,
    text: body,
    summaries: summaries.length > 0 ? summaries : undefined,
  }
}
