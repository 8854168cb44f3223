/** Lays an index's passages out as one row of words, and says where each part of each lies. */
import type { Field, IndexHead, Packed } from '../../site/model/search.ts'
import { memo } from '../../util/memo.ts'
import { eachWord, fillers, indexForm, pack, wordPattern } from './split-words.ts'
import type { Passage } from './text-index.ts'

export interface Layout {
  /** Separated by spaces. */
  words: string
  count: number
  fields: IndexHead['fields']
}

const sentenceEnd = /[.;] |。|\n/

/** None for a stop word, and several in a script without spaces. */
function partsOf(word: string): string[] {
  const parts: string[] = []
  eachWord(word, (part) => void parts.push(part))
  return parts
}

export function layOut(passages: Passage[]): Layout {
  // A million words are some thirty thousand different ones.
  const usualForms = memo((word: string) => partsOf(word).map(indexForm))
  // A query loses its fillers, so a phrase must too if the two are to be equal.
  const phraseForms = (word: string): string[] =>
    partsOf(word)
      .filter((part) => !fillers.has(part.toLowerCase()))
      .map(indexForm)
  const rows: string[] = []
  const lengths: Record<Field, number[]> = {
    names: [],
    context: [],
    phrases: [],
    signatures: [],
    lead: [],
    rest: [],
    summaries: [],
  }
  // One word beyond the last passage: Pagefind refuses to index nothing.
  let count = 1
  for (const { names, context, phrases, signatures, body, summaries } of passages) {
    const row: string[] = []
    const add = (field: Field, text: string): number => {
      const before = row.length
      for (const word of text.match(wordPattern) ?? []) {
        const forms = field === 'phrases' ? phraseForms(word) : usualForms(word)
        for (const form of forms) row.push(form)
      }
      return row.length - before
    }
    const addOne = (field: Field, text: string): void => void lengths[field].push(add(field, text))
    const addAll = (field: Field, texts: string[]): void => {
      lengths[field].push(...texts.map((text) => add(field, text)).filter(Boolean), 0)
    }
    const leadEnd = `${body}\n`.search(sentenceEnd)
    addAll('names', names)
    addOne('context', context)
    addAll('phrases', phrases)
    addOne('signatures', signatures)
    addOne('lead', body.slice(0, leadEnd))
    addOne('rest', body.slice(leadEnd))
    addAll('summaries', summaries)
    rows.push(row.join(' '))
    count += row.length
  }
  const column = (field: Field, isList = false): [Field, Packed, boolean] => [
    field,
    pack(lengths[field]),
    isList,
  ]
  return {
    words: `${rows.join(' ')} zq`,
    count,
    fields: [
      column('names', true),
      column('context'),
      column('phrases', true),
      column('signatures'),
      column('lead'),
      column('rest'),
      column('summaries', true),
    ],
  }
}
