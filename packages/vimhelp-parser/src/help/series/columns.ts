/** The second step for a series: which columns it has, by a vote of all its lines. */
import { countWords } from '../count-words.ts'
import { columnAt, type Row } from '../rows.ts'
import { findListMarker } from '../shapes.ts'
import { divide, finalLinkAt, hasGap, type Segment, segmentsOf, wordAt } from './cells.ts'
import type { Item, Run } from './item.ts'

/** More are a drawing or a chart. */
export const mostColumns = 16

/** An item's first line in segments, with the cut that a single space or none at all stands for. */
export function headSegments({ head, beside }: Item): Segment[] {
  const segments = withoutMarkerGap(head, segmentsOf(head))
  if (beside === undefined && findListMarker(head)) return segments
  if (beside === undefined)
    return [{ ...(segments[0] as Segment), to: head.textEnd, end: columnAt(head, head.textEnd) }]
  if (segments.some(({ column }) => column === beside)) return segments
  const [first, ...rest] = segments as [Segment, ...Segment[]]
  const [word, link] = [wordAt(head, beside), finalLinkAt(head)]
  const at = word < 0 ? link : word
  return at > first.from && at < first.to ? [...divide(head, first, at), ...rest] : segments
}

/** In "1.  Title   |link|" the number is a part of the title. */
function withoutMarkerGap(row: Row, segments: Segment[]): Segment[] {
  const [first, second, ...rest] = segments
  if (!first || !second || rest.length === 0) return segments
  const isNumber = /^\d+(?:\.\d+)*\.$|^\d+(?:\.\d+)+$/.test(row.text.slice(first.from, first.to))
  const isBullet = findListMarker(row)?.end === second.from && !second.wide
  if (!isBullet && !(isNumber && rest.length === 1 && finalLinkAt(row) >= 0)) return segments
  return [{ ...first, to: second.to, end: second.end }, ...rest]
}

/**
 * The screen column of each table column. One counts if more lines start a cell in it than run
 * through it. Two that no line has both of are the same column, set unevenly.
 */
export function findColumns({ header, items }: Run): number[] {
  const titles = header.map(segmentsOf)
  const heads = items.map(headSegments)
  const lines = [...heads, ...titles]
  const votes = new Map<number, number>()
  const vote = (column: number): unknown => votes.set(column, (votes.get(column) ?? 0) + 1)
  for (const line of lines) for (const { column } of line.slice(1)) vote(column)
  // Under a header, a line whose first cell is empty is a row like any other.
  for (const line of header.length > 0 ? items.flatMap(({ body }) => body) : []) {
    if (line.role !== 'text' || !votes.has(line.level) || !hasGap(line)) continue
    const cells = segmentsOf(line)
    lines.push([{ ...(cells[0] as Segment), column: 0 }, ...cells])
    for (const { column } of cells) vote(column)
  }
  // What hangs below a cell that overflows is the rest of its line.
  const hangs = items.map(({ body }) => body.find(({ role }) => role === 'text')?.level)
  for (const [at, level] of hangs.entries()) {
    const isBare = items[at]?.beside === undefined
    const overflows =
      level !== undefined && votes.has(level) && !heads[at]?.some(({ column }) => column === level)
    if (level !== undefined && (isBare || overflows)) vote(level)
  }
  const hanging = items.flatMap(({ body, beside = 0 }) =>
    body.filter(({ role, level }) => role === 'text' && level >= beside),
  )
  const outweighs = (count: number, column: number): boolean => {
    let left = count
    for (const [at, { head }] of items.entries())
      if (hangs[at] !== column && crosses(head, column) && --left === 0) return false
    return !hanging.some((line) => crosses(line, column) && --left === 0)
  }
  const hasCell = (head: Row, column: number): boolean => {
    const at = wordAt(head, column)
    // The second word of a sentence stands in one column wherever the first is the same.
    return (
      at >= 0 && !/\s\p{Lu}\p{Ll}+ \p{Ll}$/u.test(head.text.slice(Math.max(0, at - 12), at + 1))
    )
  }
  const mostHaveBoth = (one: number, other: number): boolean =>
    items.filter(({ head }) => hasCell(head, one) && hasCell(head, other)).length >=
    Math.max(3, items.length * 0.6)
  const columns: number[] = []
  const ranked = [...votes].sort((a, b) => b[1] - a[1] || b[0] - a[0]).slice(0, 3 * mostColumns)
  for (const [column, count] of ranked) {
    const isTitled = titles.flat().some((cell) => cell.column - 2 <= column && column < cell.end)
    if (
      (count > 1 || lines.length <= 12 || isTitled) &&
      columns.every((other) => areDistinct(lines, column, other) || mostHaveBoth(column, other)) &&
      outweighs(count, column)
    )
      columns.push(column)
  }
  if (columns.length === 0 && ranked[0]) columns.push(ranked[0][0])
  const lead = items.reduce((least, { head }) => Math.min(least, head.level), Infinity)
  return [lead, ...columns.filter((column) => column > lead).sort((a, b) => a - b)]
}

/** Whether a cell runs through `column`. A short one with a word that starts there may be two. */
function crosses(line: Row, column: number): boolean {
  const cell = segmentsOf(line).find((cell) => cell.column < column - 1 && cell.end > column + 1)
  if (!cell) return false
  const word = wordAt(line, column)
  return word < 0 || countWords(line.text.slice(cell.from, word), 3) === 3
}

/** Whether lines have different cells at or near the two columns. */
function areDistinct(lines: Segment[][], one: number, other: number): boolean {
  const reach = Math.min(3, (Math.abs(one - other) - 1) / 2)
  const has = (line: Segment[], column: number, slack: number): boolean =>
    line.some((cell, at) => at > 0 && Math.abs(cell.column - column) <= slack)
  const own = lines.filter((line) => has(line, one, 0))
  const both = lines.filter((line) => has(line, one, reach) && has(line, other, reach))
  return both.length > 0 && (both.length > 1 || own.length <= 1 || lines.length <= 12)
}
