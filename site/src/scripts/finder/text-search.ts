/** Full-text search over the site's indexes, as a list of results that load a few at a time. */
import type { SearchCatalog, SearchScope } from '#model'
import { loadSearchData } from './data.ts'
import { vimLanguage } from './language.ts'
import type { Result } from './result.ts'
import { excerptOf, openingOf } from './text/excerpt.ts'
import { type Ranked, type RankedIndex, rankPassages } from './text/rank.ts'
import { parseTextQuery } from './text/terms.ts'
import { loadPassage, openTextIndex } from './text/text-index.ts'

export interface TextResults {
  /** How many passages have not been handed out yet. */
  remaining(): number
  /** The next best results. Nothing comes twice, nor any of `shown`. */
  next(count: number): Promise<Result[]>
}

/** `shown` are results that the reader has already, by tag. */
export async function searchText(
  query: string,
  shown: Result[],
  scope?: SearchScope,
): Promise<TextResults> {
  const parsed = parseTextQuery(query.replace(/^\s*:h(?:elp)?\s+/, ''))
  const ranked =
    parsed.terms.length > 0 ? await rankPassages(await openIndexes(), parsed, scope) : []
  const isShown = ({ index, passage }: Ranked): boolean =>
    shown.some((result) => result.passage?.index === index.name && result.passage.at === passage)
  const queue = ranked.filter((item) => !isShown(item))
  const seen = new Set(shown.map(identity))
  return {
    remaining: () => queue.length,
    async next(count) {
      const results: Result[] = []
      while (results.length < count && queue.length > 0) {
        const batch = queue.splice(0, count - results.length)
        for (const result of await Promise.all(batch.map(toResult))) {
          if (!result || seen.has(identity(result))) continue
          seen.add(identity(result))
          results.push(result)
        }
      }
      return results
    },
  }
}

/** A patch is both a row of the changelog and a release note. */
function identity({ url, title }: Result): string {
  return /^Patch \d\S*$/.test(title) ? title : url
}

/** Every index, the reader's language first. */
async function openIndexes(): Promise<RankedIndex[]> {
  const { indexes } = await loadSearchData<SearchCatalog>('catalog')
  const language = vimLanguage()
  const opened = await Promise.all(
    indexes.map(async ({ name, lang }) => ({
      index: await openTextIndex(name),
      isOwnLanguage: lang === language,
    })),
  )
  return opened.sort((a, b) => Number(b.isOwnLanguage) - Number(a.isOwnLanguage))
}

async function toResult({ index, passage, hits }: Ranked): Promise<Result | undefined> {
  const stored = await loadPassage(index.name, passage)
  if (!stored) return undefined
  const { text, ...heading } = stored
  const [names = [], context = 0] = index.head.shapes[passage] ?? []
  const unshown = names.reduce((sum, length) => sum + length, context)
  const inText = hits.map((list) =>
    list.map((hit) => ({ ...hit, position: hit.position - unshown })),
  )
  return { ...heading, excerpt: excerptOf(text, inText) }
}

/** Adds the opening words of its passage to a result that was found by tag. */
export async function withExcerpt(result: Result, query: string): Promise<Result> {
  const stored = result.passage && (await loadPassage(result.passage.index, result.passage.at))
  if (!stored) return result
  const text = stored.isTag ? stored.text : `${stored.title} — ${stored.text}`
  return { ...result, excerpt: openingOf(text, query) }
}
