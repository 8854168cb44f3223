/** `:help` over the site's tags, in all its languages, and the jump to a patch number. */
import {
  createHelpLookup,
  encodePath,
  type HelpLookup,
  parseHelpQuery,
  tagFragment,
} from 'vimhelp-parser'
import type { PatchTable, SearchCatalog, SearchScope, TaggedPage } from '#model'
import { loadSearchData } from './data.ts'
import { vimLanguage } from './language.ts'
import type { Result } from './result.ts'

interface Definition {
  page: TaggedPage
  passage: number
}

export interface TagSearch {
  /** Best first. The first is where Vim's `:help` lands, if it lands anywhere. */
  find(query: string, limit: number, scope?: SearchScope): Result[]
}

let loaded: TagSearch | undefined

export async function loadTagSearch(): Promise<TagSearch> {
  const pages = await loadSearchData<TaggedPage[]>('tags')
  loaded ??= createTagSearch(pages, vimLanguage())
  return loaded
}

function createTagSearch(pages: TaggedPage[], language: string): TagSearch {
  const definitions = new Map<string, Definition[]>()
  const preference = ({ lang }: TaggedPage): number =>
    lang === language ? 0 : lang === 'en' ? 1 : 2
  for (const page of [...pages].sort((a, b) => preference(a) - preference(b))) {
    page.tags.forEach((tag, at) => {
      const known = definitions.get(tag) ?? []
      known.push({ page, passage: page.passages?.[at] ?? 0 })
      definitions.set(tag, known)
    })
  }
  const lookup = createHelpLookup(definitions.keys())

  return {
    find(query, limit, scope) {
      const asked = parseHelpQuery(query)
      const results: Result[] = []
      const isFiltered = scope !== undefined || asked.language !== undefined
      const names = findNames(lookup, asked.subject, isFiltered ? Infinity : limit)
      // A few tags, such as `s/\=`, do not find themselves in Vim. They come second.
      const typed = query.trim()
      if (definitions.has(typed) && names[0] !== typed) names.splice(1, 0, typed)

      for (const name of new Set(names)) {
        const wanted = name === typed ? undefined : asked.language
        const fitting = (definitions.get(name) ?? []).filter(
          ({ page }) => (scope ?? page.scope) === page.scope && (wanted ?? page.lang) === page.lang,
        )
        // One language is enough, but a tag that two plugins define is two results.
        const chosen = fitting.filter(({ page }) => page.lang === fitting[0]?.page.lang)
        results.push(...chosen.map((definition) => toResult(name, definition, language)))
        if (results.length >= limit) break
      }
      return results.slice(0, limit)
    },
  }
}

/** Where Vim finds nothing, reads keys as mappings and prose write them: `<C-w>v`, `CTRL-W v`. */
function findNames(lookup: HelpLookup, subject: string, limit: number): string[] {
  const names = lookup.find(subject, limit)
  const keys = subject.replace(/<c-(.)> ?|ctrl[-+ ](.)(?: |$)/gi, '^$1$2').replace(/ (?=\^)/, '')
  return names.length > 0 || keys === subject ? names : lookup.find(keys, limit)
}

function toResult(name: string, { page, passage }: Definition, language: string): Result {
  return {
    url: encodePath(`${page.file}.html`) + tagFragment(name),
    title: page.lang === language ? name : `${name}@${page.lang}`,
    isTag: true,
    place: page.file,
    passage: page.index === undefined ? undefined : { index: page.index, at: passage },
  }
}

const patchNumber = /^(?:patch[ -]?|v)?(\d+\.\d+[a-z]?)[.-]0*(\d+)$/i

/** The change that a query such as `8.2.3913`, `v9.1.27` or `patch 7.4.100` names. */
async function findPatch(query: string): Promise<Result | undefined> {
  const canonical = (text: string): string | undefined =>
    patchNumber.exec(text)?.slice(1).join('.').toLowerCase()
  const wanted = canonical(parseHelpQuery(query).subject)
  if (!wanted || !(await loadSearchData<SearchCatalog>('catalog')).hasPatches) return undefined
  const row = (await loadSearchData<PatchTable>('patches')).find(
    ([patch]) => canonical(patch) === wanted,
  )
  return row && { url: row[1], title: `Patch ${row[0]}`, place: 'Changes' }
}

/** The patch of that number, if there is one, then the tags. */
export async function findNamed(
  query: string,
  limit: number,
  scope?: SearchScope,
): Promise<Result[]> {
  const [tags, patch] = await Promise.all([loadTagSearch(), findPatch(query)])
  const found = tags.find(query, limit, scope)
  return patch && (scope ?? 'changes') === 'changes' ? [patch, ...found] : found
}
