/**
 * Entries without tags. They are weighed as a series, since row by row a table of two columns
 * looks the same.
 */
import {
  type Candidate,
  entryNode,
  firstBodyRow,
  isSentence,
  isTagged,
  withBody,
} from './entries.ts'
import { findHead, type Head } from './entry-head.ts'
import { type Row, textOf } from './rows.ts'
import { type BlockReader, skipRole } from './scope.ts'
import { findGap, findListMarker, findWideGap, isAligned, looksLikeCode } from './shapes.ts'
import { countWords } from './words.ts'

/** A term with one description, not a row of three columns or a line above some code. */
function isDefinition(rows: Row[], head: Head): boolean {
  const below = firstBodyRow(rows, head)
  if (head.inline) {
    const hangs = below?.role !== 'text' || Math.abs(below.level - head.inline.level) <= 8
    // Aligned rows to the left of the description are further rows of one table.
    const staggered = below?.role === 'text' && below.level < head.inline.level && findGap(below)
    // A dash before the description divides two columns; it is no bullet.
    const dashed = findListMarker(head.inline) && !findListMarker(below)
    return hangs && !staggered && !dashed && !isAligned([head.inline], 0)
  }
  if (below?.role !== 'text' || below.mark) return false
  if (head.parts.length > 6 && !looksLikeCode(head.name)) return false
  return !isAligned([below], 0) && !findListMarker(below) && countWords(textOf(below), 3) === 3
}

/** The lines of prose in a description. */
function proseLines(rows: Row[], { head, end }: Candidate): number {
  let lines = head.inline && countWords(textOf(head.inline), 2) === 2 ? 1 : 0
  for (let at = head.end; at < end; at++) {
    const row = rows[at] as Row
    if (row.role === 'text' && !findWideGap(row) && countWords(textOf(row), 1) === 1) lines++
  }
  return lines
}

/** Entries have long descriptions or stand among other entries; a table has mostly short cells. */
function readsAsEntries(rows: Row[], series: Candidate[], amongEntries: boolean): boolean {
  const lengths = series.map((candidate) => proseLines(rows, candidate))
  const average = lengths.reduce((sum, lines) => sum + lines, 0) / series.length
  const fewAmongEntries = amongEntries && series.length <= 12
  const cells = series.filter(
    ({ head, end }) =>
      head.inline && end === head.end && !(fewAmongEntries && isSentence(head.inline)),
  )
  if (series.length > 2 && cells.length > series.length / 2) return average >= 3
  const documents = series.every(({ head }) => looksLikeCode(head.name) && !head.inline)
  return amongEntries || documents || average >= 1.5
}

/** Heads with no tag of their own, one after another at the same indent. */
export const readDefinitions: BlockReader = (scope, at) => {
  const { rows } = scope
  if (at < scope.tableEnd) return undefined
  const series: Candidate[] = []
  let amongEntries = false
  let end = at
  for (let next = at; next < rows.length; next = skipRole(rows, end, 'blank')) {
    const head = findHead(rows, next)
    const level = series[0]?.head.level ?? head?.level
    if (head && head.level === level && isTagged(rows, next, head)) amongEntries = true
    if (amongEntries || !head || head.level !== level || !isDefinition(rows, head)) break
    series.push(withBody(rows, head))
    end = (series.at(-1) as Candidate).end
  }
  const first = series[0]?.head
  if (!first) return undefined
  const after = rows[end]
  const inTable =
    !amongEntries && after?.role === 'text' && after.level === first.level && isAligned(rows, end)
  amongEntries ||= scope.entryLevel === first.level
  if (inTable || !readsAsEntries(rows, series, amongEntries)) {
    scope.tableEnd = end
    return undefined
  }
  return { blocks: series.map((candidate) => entryNode(scope, candidate)), end }
}
