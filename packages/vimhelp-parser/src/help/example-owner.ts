/** Examples stand at any indent, so it takes other signs to tell that one is not of the item above. */
import { type Row, textOf } from './rows.ts'
import { skipRole } from './scope.ts'

/** Whether the example that starts in `rows[at]` is no part of the item at `level` above it. */
function leavesItem(rows: Row[], at: number, level: number): boolean {
  const marker = rows[at - 1]
  if (rows[at]?.role !== 'example' || !marker || marker.role === 'example') return false
  const end = skipRole(rows, at, 'example')
  const lines = rows.slice(at, end).filter(({ from, to }) => from < to)
  const lead = rows.slice(Math.max(0, at - 3), at).findLast(({ role }) => role === 'text')
  if (!lines[0] || !lead || !/[.。)]$/.test(textOf(lead))) return false
  // One line, further left than the items around it, names those below it.
  const next = rows[end]
  if (lines.length === 1 && lines[0].level < level)
    return next?.closes === true && next.role === 'text' && next.level >= level
  return marker.role === 'blank' && lines[0].level <= level && level > 0
}

/** `end`, or the index of the first example before it that leaves the item. */
export function endBeforeExample(rows: Row[], at: number, end: number, level: number): number {
  for (let index = at; index < end; index++)
    if (leavesItem(rows, index, level)) return rows[index - 1]?.role === 'blank' ? index - 1 : index
  return end
}
