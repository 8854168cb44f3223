/** The browser's half of the Pagefind adapter: Pagefind, with script files in place of `fetch`. */
import type { IndexHead, PackedFiles } from '#model'
import { indexForm } from '#search-words'
import { loadSearchData } from '../data.ts'

/** One place where a word occurs. */
export interface Hit {
  /** The word's number in the index. */
  position: number
  /** 1 for the same stem; less for a longer word that starts so, or for a part of a word. */
  strength: number
}

interface PagefindInstance {
  search(word: string): Promise<{
    results: { hits: { weight: number; balanced_score: number; location: number }[] }[]
    search_keywords?: string[]
  }>
}

interface Runtime {
  factory(fetch: (url: string) => Promise<Response>): (options: object) => PagefindInstance
  files: PackedFiles
}

/** How steeply a match falls off as the word found is longer than the word sought. */
const termSimilarity = 3
/** Pagefind's `balanced_score` for the same stem at a weight of 1. */
const fullScore = 24 ** 2 * Math.exp(termSimilarity * (Math.exp(-1 / 8) - 1))

export async function openPagefind(
  name: string,
  head: IndexHead,
): Promise<(word: string) => Promise<Hit[]>> {
  const runtime = await loadSearchData<Runtime>(`pagefind-${head.language}`)
  const packs = new Map(head.packs)
  let failures = 0

  async function read(url: string): Promise<Response> {
    const path = url.slice(1).replace(/\?.*/, '')
    const pack = packs.get(path)
    const files =
      pack === undefined
        ? [...runtime.files, ...head.files]
        : await loadSearchData<PackedFiles>(`${name}/words-${pack}`, head.stamp).catch(() => [])
    const base64 = files.find(([packed]) => packed === path)?.[1]
    if (base64 === undefined) {
      failures++
      throw new Error(`${path} is missing from the search index`)
    }
    return new Response(decode(base64))
  }

  const pagefind = runtime.factory(read)({
    basePath: '/',
    noWorker: true,
    ranking: { termSimilarity },
  })

  async function search(word: string): Promise<{ hits: Hit[]; stem: string }> {
    const before = failures
    const { results, search_keywords } = await pagefind.search(word)
    // Pagefind answers "nothing found" when a part of its index does not load.
    if (failures > before) throw new Error('a part of the search index did not load')
    const hits = (results[0]?.hits ?? []).map(({ weight, balanced_score, location }) => ({
      position: location,
      strength: balanced_score / (fullScore * weight),
    }))
    return { hits, stem: search_keywords?.[0] ?? word }
  }

  return async (word) => {
    const { hits, stem } = await search(indexForm(word.toLowerCase()))
    if (hits.length === 0 || hits.some(({ strength }) => strength > 0.99)) return hits
    // For a word that it lacks, Pagefind offers the longest word that it starts with: "cat" for
    // "catalogue". Nonsense added to the stem draws the same offer, and so tells the two apart.
    const offer = (await search(`${stem}0qz`)).hits
    const isOffer = offer.length === hits.length && offer[0]?.position === hits[0]?.position
    const isPart = offer[0] && hits[0] && offer[0].strength < hits[0].strength / 4
    return isOffer && !isPart ? [] : hits
  }
}

function decode(base64: string): ArrayBuffer {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes.buffer
}
