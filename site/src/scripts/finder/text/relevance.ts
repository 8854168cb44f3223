/**
 * How well one passage answers a query: BM25 over its parts, plus a bonus when one short part (a
 * name, a summary, the first sentence) says just what was asked, and one for words side by side.
 * The numbers were fitted to the tuning questions of `scripts/conformance/search.ts`.
 */
import type { PassageShape } from '#model'
import type { Hit } from './pagefind.ts'

/** One term of the query in one passage. The shares of all terms add up to 1. */
export interface TermHits {
  share: number
  hits: Hit[]
}

interface Part {
  length: number
  /** What a match here counts for, against one deep in a passage of the usual length. */
  worth: number
  /** The bonus if this part is the query and nothing else. */
  focus: number
}

/** BM25's k1 and b. */
const saturation = 3.4
const lengthEffect = 0.6
const nearnessBonus = 0.07
/** A longer first sentence is a table or a list, and sums nothing up. */
const longestLead = 30

export function relevance(terms: TermHits[], shape: PassageShape, usualLength: number): number {
  const frequencies = terms.map(() => 0)
  let bestFocus = 0
  let start = 0
  for (const { length, worth, focus } of partsOf(shape, usualLength)) {
    let ofQuery = 0
    let matchedWords = 0
    terms.forEach(({ share, hits }, at) => {
      const inside = hits.filter(({ position }) => position >= start && position < start + length)
      for (const { strength } of inside) frequencies[at] = (frequencies[at] ?? 0) + strength * worth
      ofQuery += strongest(inside) * share
      matchedWords += strongest(inside)
    })
    const ofPart = Math.min(1, matchedWords / Math.max(length, 1))
    bestFocus = Math.max(bestFocus, focus * ofQuery ** 1.5 * ofPart ** 0.4)
    start += length
  }
  const bm25 = frequencies.reduce(
    (sum, frequency, at) => sum + ((terms[at]?.share ?? 0) * frequency) / (frequency + saturation),
    0,
  )
  return bm25 + bestFocus + nearnessBonus * nearness(terms)
}

export function strongest(hits: Hit[]): number {
  return hits.reduce((most, { strength }) => Math.max(most, strength), 0)
}

function partsOf(shape: PassageShape, usualLength: number): Part[] {
  const [names, context, signatures, lead, rest, summaries] = shape
  const body = 1 / (1 - lengthEffect + lengthEffect * Math.max((lead + rest) / usualLength, 0.5))
  // Names and summaries repeat each other, so each counts for less where there are several.
  return [
    ...names.map((length) => ({ length, worth: 7 / Math.sqrt(names.length * length), focus: 0.8 })),
    { length: context, worth: 0.7, focus: 0 },
    { length: signatures, worth: 1, focus: 0 },
    { length: lead, worth: lead > longestLead ? body : 2, focus: 0.55 },
    { length: rest, worth: body, focus: 0 },
    ...summaries.map((length) => ({
      length,
      worth: 3.4 / Math.sqrt(summaries.length),
      focus: 0.6,
    })),
  ]
}

/** For each two neighbours in the query, how close they come in the passage. */
function nearness(terms: TermHits[]): number {
  return terms.reduce((sum, second, at) => {
    const first = terms[at - 1]
    if (!first) return sum
    let closest = 0
    for (const before of first.hits) {
      for (const after of second.hits) {
        const gap = after.position - before.position
        const distance = gap < 0 ? 1 - gap : Math.max(gap, 1)
        closest = Math.max(closest, (before.strength * after.strength) / distance)
      }
    }
    return sum + closest * (first.share + second.share)
  }, 0)
}
