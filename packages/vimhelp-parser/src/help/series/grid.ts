/** The third step for a series: each line's text goes into the columns that the vote found. */
import { countWords } from '../count-words.ts'
import { isMidSentence } from '../line-ends.ts'
import { between, hasTrailingTags, type Row, textOf, trailingTagsOf } from '../rows.ts'
import { findListMarker } from '../shapes.ts'
import { divide, hasGap, type Segment, segmentsOf, textIn, wordAt } from './cells.ts'
import { headSegments } from './columns.ts'
import type { Item, Run } from './item.ts'
import { nearest, place } from './placing.ts'

export interface GridRow {
  /** The line that opens it. */
  head: Row
  /** Tag lines above it. */
  tagRows: Row[]
  /** The tags that end its lines, unless they are in the last cell's. */
  tags: Row[]
  /** The lines of each cell. The last cell's may be of any role. */
  cells: Row[][]
}

export function descriptionOf({ cells }: GridRow): Row[] {
  return cells.at(-1) ?? []
}

export function gridOf({ items }: Run, columns: number[]): GridRow[] {
  const last = columns.length - 1
  const grid: GridRow[] = []
  const open = (head: Row, tagRows: Row[]): GridRow => {
    // An empty line between two rows is no part of the first.
    const above = grid.at(-1)?.cells.at(-1)
    while (above?.at(-1)?.role === 'blank') above.pop()
    const row = { head, tagRows, tags: [], cells: columns.map(() => []) }
    grid.push(row)
    return row
  }
  for (const item of items) {
    let row = open(item.head, item.tagRows)
    const start = item.head.level >= (columns[1] ?? 0) && last > 1 ? item.head.level : 0
    const isWhole = item.beside === undefined && (item.body.length > 0 || item.isQualified)
    const { from, textEnd: to, level: column } = item.head
    const cells = isWhole
      ? [{ from, to, column, end: column, wide: true }]
      : uncut(item, place(item.head, headSegments(item), columns, nearest(columns, start)), columns)
    fill(row, item.head, withBulletLast(item.head, cells))
    placeTag(row, columns)
    for (const line of item.body) {
      const described = describedBeforeLink(row, line)
      if (described) {
        described.push(line)
        continue
      }
      const first = line.role === 'text' && !line.mark ? startColumn(line, columns) : last
      if (first === last) {
        carryOver(row, line)
        row.cells[last]?.push(line)
        continue
      }
      const cells = place(line, segmentsOf(line), columns, first)
      if (row.cells.some((cell, at) => at >= first && cell.length > 0)) row = open(line, [])
      fill(row, line, withBulletLast(line, cells))
    }
  }
  return grid
}

/** A command may reach into the last column by chance, while its description starts on the next line. */
function uncut(
  { head, body: [below] }: Item,
  cells: (Segment | undefined)[],
  columns: number[],
): (Segment | undefined)[] {
  const [before, last] = cells.slice(-2)
  if (!before || !last || last.from !== before.to + 1 || below?.role !== 'text') return cells
  if (head.text[before.to] !== ' ' || findListMarker(head)) return cells
  if (below.level !== columns.at(-1) || last.end > 64 || countWords(textIn(head, last), 2) === 2)
    return cells
  return [...cells.slice(0, -2), { ...before, to: last.to, end: last.end }, undefined]
}

/** A tag that starts right in an empty middle column is that cell, though it ends its line. */
function placeTag({ tags, cells }: GridRow, columns: number[]): void {
  const at = columns.indexOf(tags[0]?.level ?? -1)
  if (at > 0 && at < columns.length - 1 && cells[at]?.length === 0) cells[at] = tags.splice(0)
}

/** The cell that `line` goes on with, if that is a description with only a link to its right. */
function describedBeforeLink({ cells }: GridRow, line: Row): Row[] | undefined {
  const [description = [], links = []] = cells.slice(-2)
  const [text, link] = [description[0], links[0]]
  if (cells.length < 3 || line.role !== 'text' || !text || !link || links.length > 1)
    return undefined
  const isBelow = line.level >= text.level && line.level <= text.level + 4 && !hasGap(line)
  const isWorded = countWords(textOf(text), 3) === 3
  return isBelow && isWorded && /^\|\S+\|$/.test(textOf(link)) ? description : undefined
}

/** A sentence that a middle cell opens and `line` goes on with is the description. */
function carryOver({ cells }: GridRow, line: Row): void {
  const at = cells.findLastIndex(({ length }) => length > 0)
  const open = cells[at]?.at(-1)
  if (open && at > 0 && at < cells.length - 1 && isMidSentence(open, line))
    if (countWords(textOf(open), 3) === 3) cells.at(-1)?.push(...(cells[at] as Row[]).splice(0))
}

/** In "1 May * Fixed", the bullet opens the last cell, though the text hangs behind it. */
function withBulletLast(line: Row, cells: (Segment | undefined)[]): (Segment | undefined)[] {
  const text = cells.at(-1)
  const at = cells.findLastIndex((cell, index) => cell && index < cells.length - 1)
  const before = cells[at]
  if (!text || !before || before.to !== text.from - 1 || before.to - 1 === line.from) return cells
  if (!/\s[*•]$/.test(line.text.slice(before.to - 2, before.to))) return cells
  const [rest, bullet] = divide(line, before, before.to - 1)
  return cells
    .with(at, rest.to > rest.from ? rest : undefined)
    .with(-1, { ...text, from: bullet.from, column: bullet.column })
}

/** A line below a row's first goes on in a middle column only if it keeps to the columns. */
function startColumn(line: Row, columns: number[]): number {
  const last = columns.length - 1
  const at = nearest(columns, line.level)
  if (at === 0 || at === last) return last
  const [first, second] = segmentsOf(line) as [Segment, Segment?]
  const next = columns[at + 1] as number
  const inColumn = Math.abs((columns[at] as number) - line.level) <= 1
  const keeps = second !== undefined || first.end <= next || countWords(textIn(line, first), 4) < 4
  return (inColumn && (keeps || wordAt(line, next) >= 0)) || second?.column === next ? at : last
}

function fill(row: GridRow, line: Row, cells: (Segment | undefined)[]): void {
  for (const [at, cell] of cells.entries())
    if (cell) row.cells[at]?.push(between(line, cell.from, cell.to))
  if (hasTrailingTags(line)) row.tags.push(trailingTagsOf(line))
}

/** The headings of each column. */
export function headerCells(header: Row[], columns: number[]): GridRow | undefined {
  const [head] = header
  if (!head) return undefined
  const row: GridRow = { head, tagRows: [], tags: [], cells: columns.map(() => []) }
  for (const line of header) {
    const segments = segmentsOf(line)
    const room = Math.max(0, columns.length - segments.length)
    const first = Math.min(nearest(columns, line.level), room)
    fill(row, line, place(line, segments, columns, first, true))
  }
  return row
}
