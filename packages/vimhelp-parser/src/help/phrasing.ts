/** Turns rows into phrasing nodes, as text to reflow. */
import type { PhrasingContent } from 'mdast'
import { type Carried, carriedOver } from './carried.ts'
import { addToken, hasMarkers, Phrases } from './phrases.ts'
import { nextQuote, type Quote } from './quotes.ts'
import { pointAt, type Row } from './rows.ts'
import { findWideGap } from './shapes.ts'
import { nextToken } from './tokens.ts'

const cjk = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\u30fb\u30fc\uff00-\uffef]`

const cjkBefore = new RegExp(`(?<=${cjk})`, 'uy')

const cjkAfter = new RegExp(cjk, 'uy')

/** Chinese and Japanese put no space between words, so their lines join without one. */
export function joinsWithoutSpace(row: Row, next: Row): boolean {
  if (next.text.charCodeAt(next.from) < 0x2e80) return false
  cjkBefore.lastIndex = row.to
  cjkAfter.lastIndex = next.from
  return cjkBefore.test(row.text) && cjkAfter.test(next.text)
}

/** A word that was broken at its own hyphen; but not "pre- and post". */
function joinsAtHyphen({ text, to }: Row, next: Row): boolean {
  if (text[to - 1] !== '-' || !/\p{L}{2}/u.test(text.slice(to - 3, to - 1))) return false
  return /^(?!(?:and|or|to) )\p{L}/u.test(next.text.slice(next.from, next.from + 5))
}

/** Whether one tag ends `row` as a word would: after one space, in a sentence that `next` carries on. */
function endsInWord({ text, textEnd, to }: Row, next: Row): boolean {
  if (textEnd === to || !/^\p{Ll}/u.test(next.text.charAt(next.from))) return false
  return /^\p{Ll} \*(?![EW]\d)\S+\*$/u.test(text.slice(textEnd - 1, to))
}

/** What stands for padding within a table's cell. */
export const cellGap = '   '

const padded = / {3}|\t/
const padding = /[ \t]{3,}| ?\t ?\t?/g

function unpadded(text: string, gap: string): string {
  return text.includes('   ') || text.includes('\t') ? text.replace(padding, gap) : text
}

/** Markdown's bold, which generators leave in. A pattern such as `**` has no words in it. */
const bold =
  /(?<![^\s(])\*\*(?=[\p{L}`_]|\d\d|[([][\p{L}\d])[^*\t]{1,120}(?<![\s/])\*\*(?![\w*/])/gu

/** Text that holds further nodes. Its marks stand just outside `from` and `to`. */
interface Span extends Quote {
  type: 'helpQuote' | 'strong'
}

/** Each span may cost a search of the rest of its line, so an endless line has none. */
const longestSpanned = 2000

function nextSpan(text: string, from: number, to: number): Span | undefined {
  if (text.length > longestSpanned) return undefined
  const quote = nextQuote(text, from, to)
  bold.lastIndex = from
  const stars = text.includes('**', from) ? bold.exec(text) : null
  const end = stars ? stars.index + stars[0].length : Infinity
  if (stars && end <= to && (!quote || stars.index < quote.from))
    return { type: 'strong', from: stars.index + 2, to: end - 2 }
  return quote && { type: 'helpQuote', ...quote }
}

/** Adds a stretch of a line. `gap` stands for padding; without one, the blanks stay as they are. */
function addFlowing(phrases: Phrases, row: Row, from: number, to: number, gap?: string): void {
  const { text } = row
  const addText = (start: number, end: number): void => {
    const value = text.slice(start, end)
    phrases.addText(gap === undefined ? value : unpadded(value, gap), row, start)
  }
  const reading = row.mark === '`' ? 'literal' : 'prose'
  let span = gap === undefined || reading === 'literal' ? undefined : nextSpan(text, from, to)
  let token = nextToken(text, from, to, reading)
  for (let at = from; at < to; ) {
    if (token && token.start < at) token = nextToken(text, at, to, reading)
    if (span && span.from <= at) span = nextSpan(text, at, to)
    const marks = span?.type === 'strong' ? 2 : 0
    // A token that starts before a span or ends after it wins, and so does any tag.
    if (span && (!token || token.start >= span.from) && isWhole(text, span)) {
      addText(at, span.from - marks)
      const inner = new Phrases()
      addFlowing(inner, row, span.from, span.to)
      const position = {
        start: pointAt(row, span.from - marks),
        end: pointAt(row, span.to + marks),
      }
      phrases.add({ type: span.type, children: inner.finish(row, span.to), position }, position)
      at = span.to + marks
      // The mark that closes a quotation opens no other.
      span = nextSpan(text, Math.max(at, span.to + 1), to)
      continue
    }
    addText(at, token?.start ?? to)
    if (!token) break
    const isSample = row.ticks && gap === cellGap && token.type === 'inlineCode'
    const marker = hasMarkers(token) && !isSample ? 1 : 0
    addToken(phrases, token, text.slice(token.start + marker, token.end - marker), row)
    at = token.end
  }
}

function isWhole(text: string, { from, to }: Span): boolean {
  for (let token = nextToken(text, from, text.length, 'prose'); token && token.start < to; ) {
    if (token.end > to || token.type === 'helpTag') return false
    token = nextToken(text, token.end, Math.min(text.length, to + 200), 'prose')
  }
  return true
}

/** What stands for padding, in all rows or in each. */
export type Gap = string | ((row: Row) => string)

/** A gap that parts two things on a line stays one, though it is no longer a column. */
export function keptGap(row: Row): string {
  const gap = padded.test(row.text.slice(row.from, row.textEnd)) && findWideGap(row)
  return gap && row.textEnd - gap.end > 3 ? cellGap : ' '
}

/** Rows as running text: indentation is dropped, and padding becomes `gap`. */
export function flowing(rows: Row[], lineEnd = '\n', gap: Gap = ' '): PhrasingContent[] {
  const phrases = new Phrases()
  let previous: Row | undefined
  let carried: Carried | undefined
  for (const [at, row] of rows.entries()) {
    let { from } = row
    if (previous && carried) from = addCarried(phrases, carried, previous, row)
    else if (previous) {
      if (endsInWord(previous, row)) phrases.markWord()
      if (!joinsWithoutSpace(previous, row) && !joinsAtHyphen(previous, row))
        phrases.addText(lineEnd, previous, previous.to)
    }
    const next = rows[at + 1]
    carried = next && carriedOver(row, next)
    if (carried && carried.open < from) carried = undefined
    const to = carried ? carried.open + Number(carried.type === 'helpQuote') : row.to
    addFlowing(phrases, row, from, to, typeof gap === 'string' ? gap : gap(row))
    previous = row
  }
  return previous ? phrases.finish(previous, previous.to) : []
}

/** Gives the offset at which `next` goes on. Backticks are hidden, and quotation marks are text. */
function addCarried(phrases: Phrases, { type, open, close }: Carried, row: Row, next: Row): number {
  const value = `${row.text.slice(open + 1, row.to)} ${next.text.slice(next.from, close)}`
  const marks = Number(type === 'inlineCode')
  const position = { start: pointAt(row, open + 1 - marks), end: pointAt(next, close + marks) }
  if (type === 'inlineCode') phrases.add({ type, value, position }, position)
  else phrases.add({ type, children: [{ type: 'text', value, position }], position }, position)
  return close + marks
}

/** As `flowing`, but with spaces for line ends: for a heading, a signature or a cell. */
export function oneLine(rows: Row[], gap: Gap = ' '): PhrasingContent[] {
  return flowing(rows, ' ', gap)
}

/** Rows with a `break` between each two that do not join. `read` gives the nodes of those that do. */
export function brokenLines(
  rows: Row[],
  joins: (row: Row, next: Row) => boolean,
  read: (joined: Row[]) => PhrasingContent[],
): PhrasingContent[] {
  const nodes: PhrasingContent[] = []
  let start = 0
  for (const [at, row] of rows.entries()) {
    const next = rows[at + 1]
    if (next && joins(row, next)) continue
    for (const node of read(rows.slice(start, at + 1))) nodes.push(node)
    if (next) {
      const position = { start: pointAt(row, row.to), end: pointAt(next, next.from) }
      // The space keeps the words apart for whoever reads only the text.
      const { start } = position
      nodes.push(
        { type: 'text', value: ' ', position: { start, end: start } },
        { type: 'break', position },
      )
    }
    start = at + 1
  }
  return nodes
}
