/** Picks the part of a passage that shows why it was found. */
import { eachWord } from '#search-words'
import type { Hit } from './pagefind.ts'

/** Plain text, in pieces. It is never HTML. */
export type Excerpt = { text: string; marked: boolean }[]

interface Match {
  term: number
  strength: number
  start: number
  end: number
}

const excerptLength = 170
/** How much is shown ahead of the first match. */
const leadIn = 30

/** `hits` holds each term's matches, numbered from the first word of `text`. */
export function excerptOf(text: string, hits: Hit[][]): Excerpt {
  const spans: { start: number; end: number }[] = []
  eachWord(text, (_, start, end) => spans.push({ start, end }))
  const matches = hits
    .flatMap((list, term) =>
      list.flatMap(({ position, strength }): Match[] => {
        const span = spans[position]
        return span ? [{ term, strength, ...span }] : []
      }),
    )
    .sort((a, b) => a.start - b.start)

  // The opening wins unless another place has clearly more of the query.
  let best = windowAt(text, 0)
  let most = worthOf(matches, best) + 0.5
  for (const { start } of matches) {
    const window = windowAt(text, start)
    const worth = worthOf(matches, window)
    if (worth > most || (most === 0.5 && worth > 0)) [best, most] = [window, worth]
  }
  return markMatches(text, best, matches)
}

/** The start of `text`, with the words of `query` marked where they stand as typed. */
export function openingOf(text: string, query: string): Excerpt {
  const asked = new Set<string>()
  eachWord(query, (word) => asked.add(word.toLowerCase()))
  const window = windowAt(text, 0)
  const matches: Match[] = []
  eachWord(text.slice(...window), (word, start, end) => {
    if (asked.has(word.toLowerCase())) matches.push({ term: 0, strength: 1, start, end })
  })
  return markMatches(text, window, matches)
}

type Window = [start: number, end: number]

/** Whole words where the text has spaces, and never across a line end. */
function windowAt(text: string, offset: number): Window {
  const lineStart = offset === 0 ? 0 : text.lastIndexOf('\n', offset) + 1
  const lineEnd = `${text}\n`.indexOf('\n', offset)
  const early = offset - leadIn
  const space = text.indexOf(' ', early)
  const start = early <= lineStart ? lineStart : space >= 0 && space < offset ? space + 1 : offset
  const limit = start + excerptLength
  if (lineEnd <= limit) return [start, lineEnd]
  const lastSpace = text.lastIndexOf(' ', limit)
  return [start, lastSpace > limit - leadIn ? lastSpace : limit]
}

function worthOf(matches: Match[], [start, end]: Window): number {
  const strongest = new Map<number, number>()
  for (const match of matches) {
    if (match.start < start || match.end > end) continue
    strongest.set(match.term, Math.max(match.strength, strongest.get(match.term) ?? 0))
  }
  return [...strongest.values()].reduce((sum, strength) => sum + strength, 0)
}

function markMatches(text: string, [start, end]: Window, matches: Match[]): Excerpt {
  const pieces: Excerpt = []
  const isLineEdge = (offset: number): boolean => (text[offset] ?? '\n') === '\n'
  if (!isLineEdge(start - 1)) pieces.push({ text: '… ', marked: false })
  let at = start
  for (const match of matches) {
    if (match.end <= at || match.end > end) continue
    const from = Math.max(at, match.start)
    pieces.push({ text: text.slice(at, from), marked: false })
    pieces.push({ text: text.slice(from, match.end), marked: true })
    at = match.end
  }
  pieces.push({ text: text.slice(at, end) + (isLineEdge(end) ? '' : ' …'), marked: false })
  return pieces.filter((piece) => piece.text !== '')
}
