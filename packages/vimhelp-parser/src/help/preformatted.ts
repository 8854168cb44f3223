/** What no other reader takes keeps its lines and columns: drawings, grammars, code and output. */

import { aligned, shownIndent } from './aligned.ts'
import { bracketedEnd, isClosingLine } from './brackets.ts'
import { countWords } from './count-words.ts'
import { isArt, isDrawing } from './drawings.ts'
import { findTaggedHead } from './entries.ts'
import { isLabel } from './labels.ts'
import { itemMarker } from './lists.ts'
import { readLines } from './loose-lines.ts'
import type { HelpPreformatted } from './nodes.ts'
import { paragraphEnd } from './paragraphs.ts'
import { isSourceLine } from './patterns.ts'
import { columnAt, hasTrailingTags, pointAt, type Row, spanOf, textOf } from './rows.ts'
import {
  type BlockReader,
  type Preformatted,
  paragraphOf,
  type Reading,
  type Scope,
} from './scope.ts'
import { findSeries } from './series/index.ts'
import {
  endsSentence,
  findGap,
  findNoteLabel,
  findWideGap,
  isAligned,
  isDrawn,
  listingEnd,
  sharesTable,
} from './shapes.ts'

/** The rows must start and end with one that shows something. They lose their common indent. */
export function preformattedNode({ rows, kind }: Preformatted): HelpPreformatted {
  const first = rows[0] as Row
  const margin = rows.reduce(
    (least, row) => (row.from < row.to ? Math.min(least, shownIndent(row)) : least),
    Infinity,
  )
  // Marked rows above unmarked ones with gaps head a table; elsewhere they are sample text.
  const headings =
    kind === 'text' &&
    rows.some((row) => row.mark === '~' && findGap(row)) &&
    rows.filter(({ mark }) => mark === '~').length <= Math.max(3, rows.length / 2) &&
    (rows.length === 1 || rows.some((row) => !row.mark && findGap(row) && !isDrawn(row)))
  const position = { start: pointAt(first, first.left), end: spanOf(rows.at(-1) as Row).end }
  const children = aligned(rows, { margin, headings, reading: isArt(rows) ? 'literal' : 'columns' })
  return { type: 'helpPreformatted', kind, children, position }
}

function keeping(rows: Row[], at: number, end: number, kind: Preformatted['kind']): Reading {
  return { blocks: [], preformatted: { rows: rows.slice(at, end), kind }, end }
}

/** Whether a new block starts in `rows[at]`, which directly follows preformatted rows. */
function resumesProse(scope: Scope, at: number): boolean {
  const { rows } = scope
  const row = rows[at] as Row
  if (row.mark || sharesTable(row, rows[at - 1])) return false
  const marker = itemMarker(rows, at)
  if (marker) return (marker.number ?? 1) === 1 && countWords(textOf(row), 3) === 3
  if (findNoteLabel(row)) return true
  if (isAligned(rows, at)) return false
  const next = rows[at + 1]
  const words = countWords(textOf(row), 4)
  if (next?.role === 'example') return endsSentence(row) && words > 0
  if (paragraphEnd(scope, at, 2) > at + 1) return words >= 3 && (next as Row).level <= row.level
  const amidRows = next?.role === 'text' && next.level >= row.level && isAligned(rows, at + 1)
  return endsSentence(row) && words === 4 && (!amidRows || textOf(row).endsWith(':'))
}

/** Indented sentences that fill their lines, below a row that is no part of a table. */
function explainsRowAbove(scope: Scope, at: number): boolean {
  const { rows } = scope
  const row = rows[at] as Row
  const above = rows[at - 1] as Row
  if (row.mark || row.level <= above.level || row.level > above.level + 16) return false
  if (isAligned(rows, at) || !/^\p{Lu}/u.test(textOf(row))) return false
  return countWords(textOf(row), 7) === 7 && paragraphEnd(scope, at, 2) > at + 1
}

function opensList(rows: Row[], at: number): boolean {
  const marker = itemMarker(rows, at)
  if (!marker || (marker.number ?? 1) !== 1) return false
  const text = textOf(rows[at] as Row)
  return (
    countWords(text, 2) === 2 ||
    /^\S \p{Lu}\p{Ll}+ /u.test(text) ||
    itemMarker(rows, at + 1) !== undefined
  )
}

function isWorded(row: Row): boolean {
  const text = textOf(row)
  return countWords(text, 3) >= (endsSentence(row) || /^\p{L}+$/u.test(text) ? 1 : 3)
}

/** Words at the margin, above lines that are set in: they lead in to them, and are none of them. */
function introduces(rows: Row[], at: number, margin: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (row.level > margin || next?.role !== 'text' || next.level <= row.level) return false
  if (row.mark || findGap(row) || isDrawn(row)) return false
  const text = textOf(row)
  if (/^\p{L}[\p{L}. ]*$/u.test(text.replace(/:$/, '')))
    return text.endsWith(':') || next.mark === '~'
  return /^[\p{Lu}\p{Lo}]/u.test(text) && countWords(text, 3) === 3
}

function preformattedEnd(scope: Scope, at: number): number {
  const { rows } = scope
  let level = (rows[at] as Row).level
  let hasColumns = false
  let isPicture = false
  let end = at + 1
  for (;;) {
    let index = end
    // A lone `~` shows as an empty line of the same screen.
    while (rows[index]?.role === 'tags' || (rows[index]?.role === 'blank' && rows[index]?.mark))
      index++
    const row = rows[index]
    if (row?.role !== 'text') return end
    if (listingEnd(rows, index) >= 0) return end
    const outer = row.level <= Math.max(level, scope.margin)
    const head =
      index > end || (outer && hasTrailingTags(row)) ? findTaggedHead(rows, end) : undefined
    // A row with its tags at the end stays in its table.
    if (head && (index > end || (!head.inline && !isSourceLine(row)))) return end
    isPicture ||= isDrawing(rows[end - 1] as Row)
    const below = rows[end - 1] as Row
    const isPlain = !isPicture && !hasColumns && !below.mark && !findGap(below)
    if (
      isPlain &&
      (opensList(rows, index) || isLabel(scope, index) || findSeries(scope, end)?.grid[1])
    )
      return end
    // A marked line without cells is a caption of the series below it.
    const isCaption =
      end === at + 1 && below.mark === '~' && !row.mark && !isPicture && !findGap(below)
    if (isCaption && findSeries(scope, end)?.grid[2]) return end
    // Output ends where the text around it goes on.
    if (below.mark === '~' && !row.mark && row.level === scope.proseLevel && row.level < level)
      if (!isAligned(rows, index)) return end
    hasColumns ||= findGap(rows[end - 1] as Row) !== undefined
    const isOutdented = row.level < (rows[at] as Row).level && !isPicture && !hasColumns
    if (isOutdented && !row.mark && !isAligned(rows, index) && isWorded(row)) return end
    if (outer ? resumesProse(scope, index) : !hasColumns && explainsRowAbove(scope, index))
      return end
    // A table's header may be indented differently from its rows.
    level = rows[end - 1]?.mark && !row.mark ? row.level : Math.min(level, row.level)
    end = index + 1
  }
}

function followsExample(rows: Row[], at: number): boolean {
  return rows[at]?.closes === true || rows[at - 1]?.role === 'example'
}

export const readListing: BlockReader = ({ rows }, at) => {
  const end = listingEnd(rows, at)
  return end < 0 ? undefined : keeping(rows, at, end, 'text')
}

/** Code without markers: its opening bracket is no term, though text is set in below it. */
export const readBracketed: BlockReader = (scope, at) => {
  const end = bracketedEnd(scope.rows, at)
  return end < 0 ? undefined : keeping(scope.rows, at, end, 'text')
}

/** No writer wraps prose as narrowly as this. */
const narrowWidth = 50
const mostShortLines = 200

/** Three or more short lines that come to no end of a sentence: sample text, or a column of names. */
export const readShortLines: BlockReader = (scope, at) => {
  const { rows } = scope
  const isShort = (row: Row | undefined): boolean =>
    row?.role === 'text' && row.left === 0 && columnAt(row, row.textEnd) < narrowWidth
  if (!isShort(rows[at]) || !isShort(rows[at + 1]) || !isShort(rows[at + 2])) return undefined
  const end = paragraphEnd(scope, at, mostShortLines)
  const taken = rows.slice(at, end)
  if (taken.length < 3 || rows[end]?.role === 'example') return undefined
  if (!taken.every((row) => isShort(row) && !/[.!?:。](?: |$)/.test(textOf(row)))) return undefined
  return readLines(scope, at, end) ?? keeping(rows, at, end, 'text')
}

/** The last resort, so it reads at least one row. */
export function readPreformatted(scope: Scope, at: number): Reading {
  const { rows, margin } = scope
  const row = rows[at] as Row
  const end = preformattedEnd(scope, at)
  const taken = rows.slice(at, end)
  const plain = taken.length === 1 && !row.mark && !isAligned(rows, at)
  const leadsIn =
    plain &&
    (rows[end]?.role === 'example' ? /:|^[\p{L} ,]+$/u : /^\p{Lu}[\p{Ll} ]+: /u).test(textOf(row))
  const isProse =
    (row.closes &&
      (/^default: /i.test(textOf(row)) ||
        isClosingLine(row) ||
        (!row.mark && row.level === scope.proseLevel))) ||
    (/^\(.*\)$|\p{L}{2}[.。]$/u.test(textOf(row)) && /^\(?[\p{Ll}\p{Lo}]/u.test(textOf(row)))
  const isResult = plain && row.level > margin && row.closes && !isProse
  const isHeader = taken.length === 1 && findWideGap(row) && rows[at + 1]?.role === 'tags'
  const isOutput =
    !isHeader &&
    (isResult ||
      (taken.every((other) => other.mark === '~') &&
        (followsExample(rows, at) || !taken.some(isDrawn))))
  const isRest = taken.length === 1 && row.left > 0 && !row.mark && !findWideGap(row)
  if (isRest || leadsIn || (plain && row.closes && isProse) || (plain && row.level <= margin))
    return { blocks: [paragraphOf(taken)], end: at + 1 }
  if (isOutput && (row.mark || countWords(textOf(row), 4) < 4))
    return keeping(rows, at, end, 'output')
  const lines = readLines(scope, at, end)
  if (lines) return lines
  return introduces(rows, at, margin)
    ? { blocks: [paragraphOf([row])], end: at + 1 }
    : keeping(rows, at, end, 'text')
}
