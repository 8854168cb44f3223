/** Vim's `:help` look-up: runs the steps over a list of tags and ranks the matches as Vim does. */
import { createMatcher } from './match.ts'
import { parsePattern } from './pattern.ts'
import { type HelpQuery, parseHelpQuery, parseLinkWord } from './query.ts'
import { subjectToPattern } from './subject.ts'

export interface HelpLookup {
  /** The tags that `:help {query}` matches, best first. Vim jumps to the first. */
  find(query: string, limit?: number): string[]
  /** The tag where CTRL-] on `|word|` in a help file lands. */
  follow(word: string): string | undefined
}

interface Candidate {
  tag: string
  folded: string
  /** The part of the rank that no query changes. Lower is better. */
  weight: number
}

/** Vim's weights, in bytes of tag length. */
const cost = { letter: 100, feature: 100, lateStart: 200, wrongCase: 5000, insideWord: 10_000 }

/** The tags are taken to be English: a query for another language, `x@ja`, finds nothing. */
export function createHelpLookup(tags: Iterable<string>): HelpLookup {
  // Vim breaks ties by the name with its language appended.
  const candidates = Array.from(new Set(tags), (tag) => `${tag}@`)
    .sort()
    .map((name) => toCandidate(name.slice(0, -1)))
  const search = (query: HelpQuery | undefined, limit: number): string[] =>
    query && (query.language ?? 'en') === 'en' ? rank(candidates, query.subject, limit) : []
  return {
    find: (query, limit = Infinity) => search(parseHelpQuery(query), limit),
    follow: (word) => search(parseLinkWord(word), 1)[0],
  }
}

function toCandidate(tag: string): Candidate {
  let weight = byteLength(tag, tag.length)
  for (let at = 0; at < tag.length; at++) if (isAlphanumeric(tag, at)) weight += cost.letter
  if (tag.length > 1 && tag[0] === '+') weight += cost.feature
  return { tag, folded: tag.toLowerCase(), weight }
}

function rank(candidates: Candidate[], subject: string, limit: number): string[] {
  const source = subjectToPattern(subject)
  const pattern = parsePattern(source)
  if (!pattern) return []
  const foldedSource = source.toLowerCase()
  const matchAnyCase = createMatcher(pattern.rows, pattern.ignoreCase ?? true)
  const matchCase = createMatcher(pattern.rows, pattern.ignoreCase ?? false)
  const hasCase = foldedSource !== source.toUpperCase()

  // Rank and place in one number, as a typed array sorts far quicker than objects do.
  const keys: number[] = []
  candidates.forEach(({ tag, folded, weight }, place) => {
    // A tag that is spelled like the pattern matches, whatever the pattern means.
    const spelledAlike = folded === foldedSource
    const offset = spelledAlike ? 0 : matchAnyCase(tag, folded)
    if (offset < 0) return
    const rightCase = spelledAlike ? tag === source : !hasCase || matchCase(tag, folded) >= 0
    const score = weight + offsetCost(tag, offset) + (rightCase ? 0 : cost.wrongCase)
    keys.push(score * candidates.length + place)
  })
  const best = Float64Array.from(keys).sort().subarray(0, Math.max(0, limit))
  return Array.from(best, (key) => candidates[key % candidates.length]?.tag ?? '')
}

function offsetCost(tag: string, offset: number): number {
  const bytes = byteLength(tag, offset)
  if (isAlphanumeric(tag, offset) && isAlphanumeric(tag, offset - 1)) return bytes + cost.insideWord
  return bytes > 2 ? bytes * cost.lateStart : bytes
}

function isAlphanumeric(text: string, at: number): boolean {
  const code = text.charCodeAt(at)
  return (code >= 48 && code <= 57) || (code >= 65 && code <= 90) || (code >= 97 && code <= 122)
}

/** The UTF-8 length of `text` up to `end`. Each half of a surrogate pair counts two bytes. */
function byteLength(text: string, end: number): number {
  let bytes = end
  for (let at = 0; at < end; at++) {
    const code = text.charCodeAt(at)
    if (code >= 0x80) bytes += code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 1 : 2
  }
  return bytes
}
