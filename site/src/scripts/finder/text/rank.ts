/**
 * Ranks passages for a query: BM25 over a passage's names, summaries and body, raised for words
 * that stand together and for passages that the manual often points at. Pagefind's own ranking
 * needs every word of a question to be there, and knows nothing of these.
 */
import type { SearchScope } from '#model'
import type { Hit } from './pagefind.ts'
import { findTerm, type TextQuery } from './terms.ts'
import type { HitsByPassage, TextIndex } from './text-index.ts'

export interface Ranked {
  index: TextIndex
  passage: number
  score: number
  /** For each term of the query, where it is in the passage. */
  hits: Hit[][]
}

export const tuning = {
  /** What one match counts for, against one deep in the body. */
  name: 5,
  summary: 3,
  opening: 2,
  /** The opening of a passage, in words, says what it is about. */
  openingWords: 16,
  /** BM25's k1 and b. */
  saturation: 2,
  lengthEffect: 0.6,
  /** The bonus for two terms side by side. */
  nearness: 0.25,
  /** How hard a passage is punished for the terms that it lacks. */
  coverage: 1.5,
  /** For an index that is not in the language of the page. */
  otherLanguage: 0.7,
}

/** A passage that has less of the query than this share of the best one's is left out. */
const leastCoverage = 0.5

/** The first index is the manual itself, and decides how rare each word is. */
export async function rankPassages(
  indexes: { index: TextIndex; isOwnLanguage: boolean }[],
  query: TextQuery,
  scope?: SearchScope,
): Promise<Ranked[]> {
  const found = await Promise.all(
    indexes.map(({ index }) => Promise.all(query.terms.map((term) => findTerm(index, term)))),
  )
  const size = indexes[0]?.index.head.weights.length ?? 0
  const rarities = (found[0] ?? []).map((hits) => rarity(hits, size))

  const ranked: (Ranked & { coverage: number })[] = []
  indexes.forEach(({ index, isOwnLanguage }, at) => {
    const terms = found[at] ?? []
    for (const passage of new Set(terms.flatMap((term) => [...term.keys()]))) {
      if (scope && index.head.scopes[passage] !== scope) continue
      const hits = terms.map((term) => term.get(passage) ?? [])
      if (query.isPhrase && !hasPhrase(hits)) continue
      const coverage = coverageOf(hits, rarities)
      const score =
        (relevance(index, passage, hits, rarities) + nearness(hits, rarities)) *
        coverage ** tuning.coverage *
        (index.head.weights[passage] ?? 0) *
        (isOwnLanguage ? 1 : tuning.otherLanguage)
      ranked.push({ index, passage, score, hits, coverage })
    }
  })
  const best = ranked.reduce((most, { coverage }) => Math.max(most, coverage), 0)
  return ranked
    .filter(({ coverage }) => coverage >= best * leastCoverage)
    .sort((a, b) => b.score - a.score || a.passage - b.passage)
}

function strongest(hits: Hit[]): number {
  return hits.reduce((most, { strength }) => Math.max(most, strength), 0)
}

function rarity(term: HitsByPassage, size: number): number {
  let count = 0
  for (const hits of term.values()) count += strongest(hits)
  return Math.log(1 + (size - count + 1) / (count + 1))
}

/** The share of the query that the passage has, rare words counting for more. */
function coverageOf(hits: Hit[][], rarities: number[]): number {
  let covered = 0
  let total = 0
  rarities.forEach((weight, at) => {
    covered += weight * Math.sqrt(strongest(hits[at] ?? []))
    total += weight
  })
  return covered / total
}

function relevance(index: TextIndex, passage: number, hits: Hit[][], rarities: number[]): number {
  const names = index.head.nameWords[passage] ?? 0
  const body = index.head.bodyWords[passage] ?? 0
  const summaries = index.head.summaryWords[passage] ?? 0
  const dilution = (length: number, usual: number): number =>
    1 - tuning.lengthEffect + (tuning.lengthEffect * Math.max(length, usual / 2)) / usual
  const worth = (position: number): number => {
    if (position < names) return tuning.name / dilution(names, 3)
    if (position >= names + body) return tuning.summary / dilution(summaries, 12)
    return position < names + tuning.openingWords
      ? tuning.opening
      : 1 / dilution(body, index.meanLength)
  }
  return rarities.reduce((sum, weight, at) => {
    let frequency = 0
    for (const { position, strength } of hits[at] ?? []) frequency += strength * worth(position)
    return sum + (weight * frequency) / (frequency + tuning.saturation)
  }, 0)
}

/** Rewards each two neighbours in the query for how close they come in the passage. */
function nearness(hits: Hit[][], rarities: number[]): number {
  let bonus = 0
  for (let at = 1; at < hits.length; at++) {
    let closest = 0
    for (const before of hits[at - 1] ?? []) {
      for (const after of hits[at] ?? []) {
        const gap = after.position - before.position
        const distance = gap < 0 ? 1 - gap : Math.max(gap, 1)
        closest = Math.max(closest, (before.strength * after.strength) / distance)
      }
    }
    bonus += closest * ((rarities[at - 1] ?? 0) + (rarities[at] ?? 0))
  }
  return (bonus * tuning.nearness) / 2
}

function hasPhrase([first = [], ...rest]: Hit[][]): boolean {
  return first.some(({ position }) =>
    rest.every((hits, at) => hits.some((hit) => hit.position === position + at + 1)),
  )
}
