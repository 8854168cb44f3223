/** Where one line can be cut into cells. Which cuts count is decided for the whole series. */
import { countWords } from '../count-words.ts'
import { columnAt, type Row, type Segment, skipBlanks, trimEnd } from '../rows.ts'
import { isSlip } from '../shapes.ts'
import { advance, isBlank } from '../width.ts'

export type { Segment }

/** No table has longer lines; this keeps the work on an endless one in bounds. */
export const longestLine = 400

/** Quotations, code, tags and links come first, so that what looks like a gap in them is passed. */
const gapOrQuoted =
  /(?<![^\s(])(?:"[^"\t]{1,60}"|(?<= )"\t"(?= )|'[^'\t]{1,60}'|`[^`\t]{1,120}`)(?!\w)|\*[^\s*|]+\*|\|[^\s|*"]+\||([ \t]*(?:\.{4,}|·{3,}|(?:\. ){3,}\.?|\.{2,3}(?= ?\|\S+\|$)|(?<=\|)\.{2,3}(?=[A-Z])|(?<=^[ \t]*\|\S+\| )\.{2,3}(?= [A-Z]))[ \t]*)|([ \t]{2,}|\t)/g
const mayHaveGap = /\t| {2}|\.\.|\. \.|··/
const sentenceEnd = /(?:[.!?;。][)"'`|\]]{0,2}|[\p{L}"'|][)}:])$/u
/** "a <  b" is padded to the width of "a <= b". */
const paddedOperator = /^\w+ [<>]$/
/** "h  or" lists another key for the same thing, in the manual and its translations. */
const conjunction = /^(?:or|または|又は|もしくは|あるいは|或者?|ou|oder|o|или)$/

/** The line's text, less its trailing tags, cut at tabs, runs of spaces and dot leaders. */
export function segmentsOf(row: Row): Segment[] {
  row.segments ??= cut(row)
  return row.segments
}

export function hasGap(row: Row): boolean {
  if (row.segments) return row.segments.length > 1
  return mayHaveGap.test(row.text.slice(row.from, row.textEnd)) && segmentsOf(row).length > 1
}

function cut(row: Row): Segment[] {
  const text = row.text.slice(0, row.textEnd)
  const segments: Segment[] = []
  let open = { from: row.from, column: row.indent, wide: true }
  const close = (to: number): Segment => {
    const end = advance(open.column, text, open.from, to, row.tabstop)
    return { from: open.from, to, column: open.column, end, wide: open.wide }
  }
  const isWhole = row.textEnd - row.from > longestLine || !mayHaveGap.test(text.slice(row.from))
  gapOrQuoted.lastIndex = isWhole ? text.length : row.from
  for (let match = gapOrQuoted.exec(text); match; match = gapOrQuoted.exec(text)) {
    const [, leader, blanks] = match
    const next = match.index + match[0].length
    if (!(leader ?? blanks) || match.index === open.from || next >= text.length) continue
    const left = close(match.index)
    const column = advance(left.end, text, match.index, next, row.tabstop)
    const before = text.slice(left.from, left.to)
    const wide = leader !== undefined || !isSlip(before, match[0], column - left.end)
    const isSpacing = !wide && (endsProse(before) || paddedOperator.test(before))
    if (isSpacing || conjunction.test(text.slice(next))) continue
    segments.push(left)
    open = { from: next, column, wide }
  }
  segments.push(close(text.length))
  return segments
}

function endsProse(text: string): boolean {
  if (!sentenceEnd.test(text.slice(-4))) return false
  return countWords(text, 2) === 2 || /\p{L}{2}[)"'`|]{0,2}[.!?]$/u.test(text.slice(-6))
}

/** A cell that is too wide may leave no space at all after its closing bracket. */
const gluedCell = /(?<=[)\]}]|\S\|)(?=[A-Z][a-z][^*|`]*$)|(?<=[\]}]\))(?=[\u3040-\u9fff][^*|`]*$)/y

/** The end of the word that starts at `at`, or -1 if it is the line's last. */
function wordEnd({ text, textEnd }: Row, at: number): number {
  for (let end = at + 1; end < textEnd; end++) {
    if (isBlank(text.charCodeAt(end))) return end
    if (end === at + 1 || !')]}|'.includes(text.charAt(end - 1))) continue
    gluedCell.lastIndex = end - at - 1
    if (gluedCell.test(text.slice(at + 1, textEnd))) return end
  }
  return -1
}

/** The offset of the word that starts exactly in `column`, other than the line's first; or -1. */
export function wordAt(row: Row, column: number): number {
  const { text } = row
  let reached = row.indent
  for (let at = row.from; reached < column; ) {
    const blank = wordEnd(row, at)
    if (blank < 0) return -1
    const next = skipBlanks(text, blank, row.textEnd)
    reached = advance(reached, text, at, next, row.tabstop)
    if (reached === column) return next
    at = next
  }
  return -1
}

/** Cuts `segment` before the word at offset `at`. */
export function divide(row: Row, segment: Segment, at: number): [Segment, Segment] {
  const to = trimEnd(row.text, segment.from, at)
  return [
    { ...segment, to, end: columnAt(row, to) },
    { ...segment, from: at, column: columnAt(row, at), wide: false },
  ]
}

export function textIn(row: Row, { from, to }: Pick<Segment, 'from' | 'to'>): string {
  return row.text.slice(from, to)
}

/** Whether every bracket that a text opens is closed in it. A lone one is a key's name. */
export function isClosed(text: string): boolean {
  const count = (signs: RegExp): number => text.match(signs)?.length ?? 0
  return text.length <= 4 || count(/[([{]/g) <= count(/[)\]}]/g)
}

const finalLink = /(?<=[^|])\|[^\s|*"]+\|$/

/** The offset of a `|link|` that ends the line after other text; or -1. */
export function finalLinkAt(row: Row): number {
  if (row.text[row.textEnd - 1] !== '|' || row.textEnd - row.from > longestLine) return -1
  const at = row.text.slice(row.from, row.textEnd).search(finalLink)
  return at > 0 ? row.from + at : -1
}

/** A line of a table of contents: its last segment is nothing but a link. */
export function endsInLinkCell(row: Row): boolean {
  const at = finalLinkAt(row)
  return at >= 0 && segmentsOf(row).at(-1)?.from === at
}
