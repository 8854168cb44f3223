/** One full-text index in the browser: which passages hold a word, and the text of a passage. */
import type { IndexHead, StoredPassage } from '#model'
import { loadSearchData, remembered } from '../data.ts'
import { type Hit, openPagefind } from './pagefind.ts'

/** By passage. Each position counts from the passage's first word. */
export type HitsByPassage = Map<number, Hit[]>

export interface TextIndex {
  name: string
  head: IndexHead
  /** The mean number of words in a passage. */
  meanLength: number
  find(word: string): Promise<HitsByPassage>
}

function loadHead(index: string): Promise<IndexHead> {
  return loadSearchData<IndexHead>(`${index}/head`)
}

export const openTextIndex = remembered(async (name): Promise<TextIndex> => {
  const head = await loadHead(name)
  const search = await openPagefind(name, head)
  let total = 0
  const sum = (lengths: number[]): number => lengths.reduce((a, b) => a + b, 0)
  const ends = head.shapes.map(([names, context, signatures, lead, rest, summaries]) => {
    total += sum(names) + context + signatures + lead + rest + sum(summaries)
    return total
  })
  const find = remembered(async (word) => groupByPassage(await search(word), ends))
  return { name, head, meanLength: total / ends.length || 1, find }
})

export async function loadPassage(index: string, at: number): Promise<StoredPassage | undefined> {
  const { passagesPerFile, stamp } = await loadHead(index)
  const file = `${index}/text-${Math.floor(at / passagesPerFile)}`
  return (await loadSearchData<StoredPassage[]>(file, stamp))[at % passagesPerFile]
}

/** Both lists are in ascending order. */
function groupByPassage(hits: Hit[], ends: number[]): HitsByPassage {
  const groups: HitsByPassage = new Map()
  let passage = 0
  for (const { position, strength } of hits) {
    while ((ends[passage] ?? Infinity) <= position) passage++
    if (passage === ends.length) break
    const group = groups.get(passage) ?? []
    group.push({ position: position - (ends[passage - 1] ?? 0), strength })
    groups.set(passage, group)
  }
  return groups
}
