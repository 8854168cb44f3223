/** Whether a line carries on the row above it. */

import { isSentence } from '../entries.ts'
import { isMidSentence, wasWrapped } from '../line-ends.ts'
import { hasTrailingTags, type Row } from '../rows.ts'
import { headsTable, standsOutside } from '../scope.ts'
import { endsSentence } from '../shapes.ts'
import { hasGap, segmentsOf, wordAt } from './cells.ts'
import { isContentsLine, isPlainTitle } from './contents.ts'
import { type Item, isApart, isPacked, isUnevenRow, type Progress } from './item.ts'
import { opensRow } from './terms.ts'

/** Whether `rows[at]` belongs to the last item. The rows from `end` on have no owner yet. */
export function continues(
  rows: Row[],
  end: number,
  at: number,
  { items, columns }: Progress,
): boolean {
  const row = rows[at] as Row
  const item = items.at(-1) as Item
  if (row.role === 'example')
    return !standsOutside(rows, at, item.head.level) && !followsSeries(rows, at, items)
  if (row.level <= item.head.level) return false
  // The header of another table.
  if (row.mark === '~' && hasGap(row) && isApart(rows, end, at)) return false
  if (headsTable(rows, at) && (rows[at + 1] as Row).level <= item.head.level) return false
  if (isPlainTitle(rows, at, items) || (row.level < 16 && isContentsLine(row, items))) return false
  const first = item.body.find(({ role }) => role === 'text')
  const bodyLevel = Math.min(item.beside ?? Infinity, first?.level ?? Infinity)
  if (row.level >= bodyLevel) return !opensOwnEntry(rows, end, at, item)
  if (item.tagRows.length > 0 && row.level >= item.head.level + 4)
    return !opensOwnEntry(rows, end, at, item)
  // A sentence well left of the descriptions, below a whole one, is about all of them.
  const above = rows[at - 1] as Row
  const isOutdented = above.role === 'text' && above !== item.head && above.level >= row.level + 8
  if (
    isOutdented &&
    items.length > 1 &&
    !hasTrailingTags(item.head) &&
    item.tagRows.length === 0 &&
    endsSentence(above) &&
    !hasGap(row) &&
    !columns.has(row.level) &&
    isSentence(row)
  )
    return false
  const cells = hasGap(row) ? segmentsOf(row) : []
  if (isUnevenRow(rows, at, item)) return false
  const inColumn = cells.some(({ column }, index) => index > 0 && columns.has(column))
  if (inColumn && !columns.has(row.level)) return false
  // A line of just a `<` parts nothing.
  if (rows.slice(end, at).every((other) => other.text.trim() !== '')) {
    const fills = [...columns].some((column) => wordAt(row, column) >= 0 && opensRow(row, column))
    return !(fills && items.some(({ head }) => head.level === row.level))
  }
  return columns.has(row.level) || (hasTrailingTags(item.head) && row.level >= item.head.level + 4)
}

/** Some writers wrap a description back to the indent of its term. */
export function wrapsBack(rows: Row[], at: number, { head, beside }: Item): boolean {
  const row = rows[at] as Row
  const above = rows[at - 1] as Row
  if (beside === undefined || row.level !== head.level) return false
  const isFlush = above !== head && above.role === 'text' && above.level === head.level
  return isMidSentence(above, row) || (isFlush && !row.mark && wasWrapped(above, row))
}

/** Tags at or left of a term open something new, wherever its text stands. */
function opensOwnEntry(rows: Row[], end: number, at: number, { head }: Item): boolean {
  return rows.slice(end, at).some(({ role, level }) => role === 'tags' && level <= head.level)
}

/** An example that stands apart below packed rows, with nothing that leads in to it, is no row's. */
function followsSeries(rows: Row[], at: number, items: Item[]): boolean {
  const standsApart = rows[at - 1]?.role === 'blank' && rows[at - 2]?.text === ''
  return standsApart && isPacked(items) && !/[:：]$/.test(rows[at - 3]?.text ?? '')
}
