/** The header of a table whose columns are not drawn. */
import { isDrawing, isTableRule } from '../drawings.ts'
import type { Row } from '../rows.ts'
import { hasGap } from './cells.ts'

/** Headings marked with `~`, or any line of cells that is underlined. */
export function readHeader(
  rows: Row[],
  at: number,
): { header: Row[]; start: number; ruled: boolean } {
  const ruled = isTableRule(rows[at])
  const header: Row[] = []
  let start = ruled ? at + 1 : at
  for (let row = rows[start]; row?.role === 'text' && header.length < 3; row = rows[++start]) {
    const underlined = header.length === 0 && !row.mark && isUnderline(rows, start + 1)
    const hasCells = hasGap(row) || (header.length === 0 && opensLongTitle(rows, start))
    if ((row.mark !== '~' && !underlined) || !hasCells || isDrawing(row)) break
    header.push(row)
  }
  if (header.length === 0) return { header, start: at, ruled: false }
  return { header, start: isTableRule(rows[start]) ? start + 1 : start, ruled }
}

function isUnderline(rows: Row[], at: number): boolean {
  const below = rows[at + 1]
  return isTableRule(rows[at]) && below?.role === 'text' && hasGap(below)
}

/** The first line of a title that takes two: it stands alone, far in, above the other titles. */
export function opensLongTitle(rows: Row[], at: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  return next?.role === 'text' && next.mark === '~' && row.level > next.level + 12 && hasGap(next)
}
