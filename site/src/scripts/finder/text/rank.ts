/**
 * Puts the passages of all indexes in order for a query. Pagefind's own ranking is of pages and
 * needs every word of a question to be there, so it is only asked where each word occurs.
 */
import type { SearchScope } from '#model'
import type { Hit } from './pagefind.ts'
import { relevance, strongest } from './relevance.ts'
import { findTerm, type TextQuery } from './terms.ts'
import type { HitsByPassage, TextIndex } from './text-index.ts'

export interface RankedIndex {
  index: TextIndex
  isOwnLanguage: boolean
}

export interface Ranked {
  index: TextIndex
  passage: number
  /** For each term of the query, where it is in the passage. */
  hits: Hit[][]
}

const otherLanguage = 0.7
/** A passage is left out when it has less of the query than this share of the best one's. */
const leastCoverage = 0.5

/** The first index is the manual itself, and decides how rare each word is. */
export async function rankPassages(
  indexes: RankedIndex[],
  query: TextQuery,
  scope?: SearchScope,
): Promise<Ranked[]> {
  const found = await Promise.all(
    indexes.map(({ index }) => Promise.all(query.terms.map((term) => findTerm(index, term)))),
  )
  const shares = sharesOf(found[0] ?? [], indexes[0]?.index.head.shapes.length ?? 0)

  const candidates = indexes.flatMap((source, at) => {
    const terms = found[at] ?? []
    const hitsIn = (passage: number): Hit[][] => terms.map((term) => term.get(passage) ?? [])
    return [...coverages(terms, shares)]
      .filter(([passage]) => !scope || source.index.head.scopes[passage] === scope)
      .filter(([passage]) => !query.isPhrase || hasPhrase(hitsIn(passage)))
      .map(([passage, coverage]) => ({ source, passage, coverage, hitsIn }))
  })
  const bestCoverage = candidates.reduce((most, { coverage }) => Math.max(most, coverage), 0)

  return candidates
    .filter(({ coverage }) => coverage >= bestCoverage * leastCoverage)
    .map(({ source: { index, isOwnLanguage }, passage, coverage, hitsIn }) => {
      const hits = hitsIn(passage)
      const shape = index.head.shapes[passage]
      const terms = hits.map((list, at) => ({ hits: list, share: shares[at] ?? 0 }))
      const weight = (index.head.weights[passage] ?? 0) * (isOwnLanguage ? 1 : otherLanguage)
      const score = shape ? relevance(terms, shape, index.meanLength) * coverage ** 0.4 * weight : 0
      return { index, passage, hits, score }
    })
    .sort((a, b) => b.score - a.score || a.passage - b.passage)
}

/**
 * How much of the query each term stands for. Rare words count for more, but less so than in
 * BM25: a word that the manual seldom uses is often just the reader's way of putting it.
 */
function sharesOf(terms: HitsByPassage[], passageCount: number): number[] {
  const rarities = terms.map((term) => {
    let count = 0
    for (const hits of term.values()) count += strongest(hits)
    return Math.log(1 + (passageCount - count + 1) / (count + 1)) ** 0.7
  })
  const total = rarities.reduce((sum, rarity) => sum + rarity, 0)
  return rarities.map((rarity) => rarity / total)
}

/** For each passage that has any of the query, how much of it. */
function coverages(terms: HitsByPassage[], shares: number[]): Map<number, number> {
  const covered = new Map<number, number>()
  terms.forEach((term, at) => {
    for (const [passage, hits] of term) {
      const added = (shares[at] ?? 0) * Math.sqrt(strongest(hits))
      covered.set(passage, (covered.get(passage) ?? 0) + added)
    }
  })
  return covered
}

function hasPhrase([first = [], ...rest]: Hit[][]): boolean {
  return first.some(({ position }) =>
    rest.every((hits, at) => hits.some((hit) => hit.position === position + at + 1)),
  )
}
