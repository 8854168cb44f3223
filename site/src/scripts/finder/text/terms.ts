/** Turns a query into the terms that the full text is searched for. */
import { eachWord } from '#search-words'
import type { Hit } from './pagefind.ts'
import type { HitsByPassage, TextIndex } from './text-index.ts'
import { fillers, synonyms } from './vocabulary.ts'

/** A word to look for, and how much a match of it is worth to its term. */
interface Form {
  word: string
  worth: number
  /** Longer words that start with it do not count. */
  whole: boolean
}

/** One word of the query, in all its forms. */
export type Term = Form[]

export interface TextQuery {
  terms: Term[]
  /** The query is in double quotes: its words must follow each other. */
  isPhrase: boolean
}

const mostTerms = 12
const synonymWorth = 0.85

export function parseTextQuery(query: string): TextQuery {
  const all: string[] = []
  eachWord(query.slice(0, 500), (word) => all.push(word.toLowerCase()))
  const isPhrase = /^".+"$/.test(query.trim())
  const telling = isPhrase ? all : all.filter((word) => !fillers.has(word))
  const words = (telling.length > 0 ? telling : all).slice(0, mostTerms)

  const terms = words.map((word, at): Term => {
    const typed = { word, worth: 1, whole: false }
    if (isPhrase) return [typed]
    const others = synonyms.get(word) ?? synonyms.get(word.replace(/s$/, '')) ?? []
    // Vim runs words together in its names: 'ignorecase', getline().
    const joined = [words[at - 1] && words[at - 1] + word, words[at + 1] && word + words[at + 1]]
    return [
      typed,
      ...others.map((other) => ({ word: other, worth: synonymWorth, whole: true })),
      ...joined.flatMap((other) => (other ? [{ word: other, worth: 1, whole: true }] : [])),
    ]
  })
  return { terms, isPhrase }
}

export async function findTerm(index: TextIndex, term: Term): Promise<HitsByPassage> {
  const found = await Promise.all(term.map(({ word }) => index.find(word)))
  const merged: HitsByPassage = new Map()
  term.forEach(({ worth, whole }, at) => {
    for (const [passage, hits] of found[at] ?? []) {
      const kept = hits.flatMap(({ position, strength }): Hit[] =>
        whole && strength < 0.99 ? [] : [{ position, strength: strength * worth }],
      )
      if (kept.length > 0) merged.set(passage, merged.get(passage)?.concat(kept) ?? kept)
    }
  })
  return merged
}
