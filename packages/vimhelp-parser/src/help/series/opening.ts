/** Whether a line opens another row or term of a run. */
import { bracketedEnd } from '../brackets.ts'
import { countWords } from '../count-words.ts'
import { isDrawing, isTableRule } from '../drawings.ts'
import { findTaggedHead } from '../entries.ts'
import { isField, namesSetting, namingTags, optionLine } from '../entry-head.ts'
import { opensSentence } from '../paragraphs.ts'
import { isSourceLine } from '../patterns.ts'
import { columnAt, hasTrailingTags, type Row, textOf } from '../rows.ts'
import { skipRole } from '../scope.ts'
import { endsInColon, findListMarker, looksLikeCode } from '../shapes.ts'
import { hasGap, longestLine, segmentsOf } from './cells.ts'
import { isPlainTitle } from './contents.ts'
import { type Item, isApart, isPacked, type Progress } from './item.ts'
import { columnBeside } from './second-cell.ts'
import { isQualified, isTerm } from './terms.ts'

export function openItem(
  rows: Row[],
  end: number,
  at: number,
  progress: Progress,
): Item | undefined {
  const head = rows[at] as Row
  if (head.role !== 'text' || head.textEnd - head.from > longestLine) return undefined
  // Bars that no rule lines up part cells better than a vote would.
  if (isDrawing(head) || isTableRule(head) || /^\| .* \| .* \| /.test(textOf(head)))
    return undefined
  // Lua that lacks its markers.
  if (/^[\w.]+ = (?:function\(.*\)$|\{$|\S+, +-- )/.test(textOf(head))) return undefined
  if (optionLine.test(textOf(head)) && rows[at - 1]?.role === 'tags') return undefined
  const { items, columns } = progress
  // A literal line is a row only in the columns of the rows above it.
  if (head.mark && (head.mark === '~' || !columns.has(segmentsOf(head)[1]?.column ?? -1)))
    return undefined
  let top = at
  while (top > end && rows[top - 1]?.role === 'tags') top--
  if (
    items.length === 0 &&
    isField(head) &&
    rows.slice(top, at).flatMap(namingTags).some(namesSetting)
  )
    return undefined
  if (top === end && top < at && namesRowAbove(rows[top] as Row, items.at(-1), head)) top++
  // Tags that stand apart from everything name something larger than a row.
  const between = rows.slice(items.length > 0 ? skipRole(rows, end, 'tags') : end, top)
  if (between.some(({ role }) => role === 'tags')) return undefined
  const apart = items.length > 0 && isApart(rows, end, at)
  if ((apart || items.length === 0) && opensSentence(rows, at)) return undefined
  const gapAt = columnBeside(rows, at, apart, progress)
  // Code is not cut, since its backticks would then show.
  if (gapAt !== undefined && items.length === 0 && !hasGap(head) && /^`[^`]+`$/.test(textOf(head)))
    return undefined
  const beside = gapAt !== undefined && isQualified(rows, at, gapAt) ? undefined : gapAt
  // Text that is set in by one column has slipped, unless a tag or other terms show that it is meant.
  const isAlone = items.length === 0 && top === at && !hasTrailingTags(head)
  if (isAlone && beside !== gapAt && rows[at + 1]?.level === head.level + 1) return undefined
  // An entry whose tags show its whole line to be a signature joins only by the column of its body.
  const entry = findTaggedHead(rows, top)
  const isSignature = entry !== undefined && !entry.inline
  if (isSignature && hasGap(head)) return undefined
  if (gapAt === undefined && !isSqueezed(rows, at, items) && !isPlainTitle(rows, at, items))
    if (!standsAlone(rows, at, { apart, tagged: top < at, isSignature }, progress)) return undefined
  if (apart && leavesTable(items, beside, top < at && entry !== undefined)) return undefined
  if (beside !== undefined) {
    columns.add(beside)
    for (const { column, wide } of segmentsOf(head).slice(1)) if (wide) columns.add(column)
  }
  return { tagRows: rows.slice(top, at), head, at, beside, body: [] }
}

/** Tags that had no room on the line of the term that they spell, and so stand below its text. */
function namesRowAbove(tagRow: Row, above: Item | undefined, below: Row): boolean {
  if (above?.beside === undefined) return false
  const tags = namingTags(tagRow)
  const [name = ''] = textOf(above.head).split(/\s/, 1)
  return tags.includes(name) && !textOf(below).startsWith(name)
}

/** After packed rows and an empty line, a row of another build starts something else. */
function leavesTable(items: Item[], beside: number | undefined, isEntry: boolean): boolean {
  if (!isPacked(items, 4)) return false
  return (
    isEntry || (beside !== undefined && !items.slice(-40).some((item) => item.beside === beside))
  )
}

/** A line between two rows is one too, though its first cell is too wide to leave a gap. */
function isSqueezed(rows: Row[], at: number, items: Item[]): boolean {
  const [row, next, above] = [rows[at] as Row, rows[at + 1], items.at(-1)]
  if (!above || above.at + above.body.length !== at - 1 || above.head.level !== row.level)
    return false
  // Items of one list are rows or not together.
  if (findListMarker(row) && findListMarker(above.head)) return true
  if (next?.role !== 'text' || next.level !== row.level || next.mark || !hasGap(next)) return false
  const startsSentence = /^\p{Lu}\p{Ll}*[ :]/u.test(textOf(row))
  return (
    !textOf(row).endsWith(':') && !startsSentence && segmentsOf(next)[1]?.column === above.beside
  )
}

/** Whether `rows[at]` is a term with the line to itself. */
function standsAlone(
  rows: Row[],
  at: number,
  { apart, tagged, isSignature }: Record<'apart' | 'tagged' | 'isSignature', boolean>,
  { items, columns }: Progress,
): boolean {
  const row = rows[at] as Row
  const previous = items.at(-1)?.head
  const below = rows[skipRole(rows, at + 1, 'tags')]
  const indented = below?.role === 'text' && below.level > row.level
  const inColumn = indented && columns.has(below.level)
  if (previous && !items.slice(-40).some(({ head }) => head.level === row.level)) return false
  if (!isTerm(row, inColumn, tagged || hasTrailingTags(row))) return false
  if (isSignature && !inColumn) return false
  // The first line of a sentence whose others hang.
  if (
    !tagged &&
    countWords(textOf(row), 3) === 3 &&
    /\p{Ll}$/u.test(textOf(row)) &&
    indented &&
    /^\p{Ll}/u.test(textOf(below)) &&
    columnAt(row, row.textEnd) > 56
  )
    return false
  // What closes an example at its own indent is about that example.
  if (row.closes && !previous && !tagged && rows[at - 1]?.level === row.level) return false
  // A line that leads in to what follows is no row of the table above it, nor of that below.
  if (endsInColon(row) && !looksLikeCode(textOf(row)) && !inColumn)
    if (!indented || (columns.size > 0 && !tagged && isPacked(items))) return false
  if (/ \p{Ll}+:$/u.test(textOf(row)) && !indented && below?.role === 'text') return false
  // Code that lacks its markers.
  if (!tagged && bracketedEnd(rows, at) >= 0) return false
  if (!tagged && isSourceLine(row) && /^(?:local )?function/.test(textOf(row))) return false
  if (findListMarker(row) && previous?.text[previous.from] !== row.text[row.from]) return false
  // A long title in a table of contents has its link on the next line.
  if (inColumn || (indented && previous && /^\|\S+\|$/.test(textOf(below)))) return true
  if (below?.role !== 'text' && below?.role !== 'example' && !previous) return false
  if (!indented) return !findListMarker(row) || (previous !== undefined && !apart)
  if (findListMarker(below) && looksLikeCode(textOf(row))) return true
  if (below.mark || findListMarker(below) || hasGap(below)) return previous !== undefined && !apart
  return countWords(textOf(below), 2) === 2 || /^[\p{Lu}\p{Lo}]/u.test(textOf(below))
}
