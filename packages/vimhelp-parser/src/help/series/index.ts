/**
 * Tables and lists of terms. Row by row they look like prose, lists and each other, so the whole
 * series is found first (`run.ts`), then its columns and cells, and only then its one form.
 */
import type { BlockContent } from 'mdast'
import { countWords } from '../count-words.ts'
import { tagLineOf } from '../entries.ts'
import { wasWrapped } from '../line-ends.ts'
import { startsInLowerCase } from '../line-signs.ts'
import { between, type Row, skipBlanks, textOf } from '../rows.ts'
import { type BlockReader, paragraphOf, type Reading, type Scope, skipRole } from '../scope.ts'
import { findListMarker, findWideGap } from '../shapes.ts'
import { hasGap } from './cells.ts'
import { findColumns } from './columns.ts'
import { areDoubtfulTerms, isDoubtfulTable, misplacedRows } from './doubt.ts'
import { type Form, formOf, holdsBlocks, ownsTags, tagsOf } from './form.ts'
import { descriptionOf, type GridRow, gridOf, headerCells } from './grid.ts'
import type { Run } from './item.ts'
import { findRun } from './run.ts'
import { tableNode } from './table.ts'
import { entryNodes, headerEntry } from './term-list.ts'

export interface Series {
  form: Form
  /** Set if a table would move some text, so that the lines keep Vim's columns instead. */
  isDoubtful: boolean
  header: GridRow | undefined
  grid: GridRow[]
  end: number
}

/** A longer table is worth a few odd rows, since a phone cannot show Vim's columns. */
const mostKeptLines = 80

/** The grid of all columns, or of two if text that hangs in the second runs through the others. */
function bestGrid(run: Run): { columns: number[]; grid: GridRow[] } {
  const columns = findColumns(run)
  const all = { columns, grid: gridOf(run, columns) }
  if (columns.length < 3 || run.header.length > 0) return all
  const [lead = 0, second = 0] = columns
  const runsThrough = all.grid.some((row) =>
    descriptionOf(row).some(
      ({ role, line, level }) =>
        role === 'text' && line > row.head.line && Math.abs(level - second) <= 2,
    ),
  )
  const starting = run.items.filter(({ beside }) => beside === second)
  if (!runsThrough || starting.length < run.items.length * 0.6) return all
  const two = { columns: [lead, second], grid: gridOf(run, [lead, second]) }
  const tolerated = Math.max(misplacedRows(all.grid, columns), two.grid.length / 8)
  return misplacedRows(two.grid, two.columns) <= tolerated ? two : all
}

/** The common case, quickly: too many words for a term, and nothing near them that could be a column. */
function isRunningText(rows: Row[], at: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (row.role !== 'text' || row.mark) return false
  if (next?.role === 'text' && next.level > row.level) return false
  const text = textOf(row)
  if (countWords(text, 8) < 8 || mayPart.test(text)) return false
  return next?.role !== 'text' || !mayPart.test(textOf(next))
}

/** Whatever may part two cells. Two spaces after a sentence do not. */
const mayPart = /\t|(?<![a-z]{2}\.) {2}| {3}|\.\.|\. \.|··| [-=:–—→]|: |^\||---/

/** The series that starts in `scope.rows[at]`. What was weighed and refused is not weighed again. */
export function findSeries(scope: Scope, at: number): Series | undefined {
  if (at < scope.refusedEnd || isRunningText(scope.rows, at)) return undefined
  const run = findRun(scope.rows, at)
  scope.refusedEnd = run.end
  if (run.items.length === 0) return undefined
  const { columns, grid } = bestGrid(run)
  dropCommonMarks(grid)
  const form = formOf(scope, run, grid)
  // Items with bullets and more than lines of text are a list, whatever lines up in them.
  const isList =
    form === 'entries' &&
    run.items.every(({ head, tagRows }) => tagRows.length === 0 && findListMarker(head)) &&
    run.items.filter(({ head }) => findWideGap(head, findListMarker(head)?.end)).length <=
      run.items.length / 2
  if (
    !form ||
    (isList &&
      new Set(run.items.map(({ head }) => head.text[head.from])).size === 1 &&
      !run.header[0])
  )
    return undefined
  scope.refusedEnd = at
  const isDoubtful =
    run.end - at <= mostKeptLines &&
    (form === 'table' ? isDoubtfulTable : areDoubtfulTerms)(grid, columns) &&
    scope.rows.slice(at, run.end).every(({ role, left }) => role !== 'example' && left === 0)
  return { isDoubtful, form, header: headerCells(run.header, columns), grid, end: run.end }
}

export const readSeries: BlockReader = (scope, at) => {
  const series = findSeries(scope, at)
  if (!series) return undefined
  const { form, header, grid, end } = series
  if (series.isDoubtful) return keptColumns(scope.rows, at, end)
  const first = grid[0] as GridRow
  const blocks: BlockContent[] = []
  if (!header && !ownsTags(grid)) {
    blocks.push(tagLineOf(first.tagRows))
    first.tagRows = []
  }
  // After a bullet or a term, one row has no other to line up with.
  const isRest = grid.length === 1 && first.head.left > 0
  if (isRest && form === 'entries' && !hasGap(first.head) && tagsOf(first).length === 0)
    return undefined
  // Nor has a name with a remark in brackets, above its text.
  const isRemarked =
    grid.length === 1 &&
    end === at + 1 &&
    scope.rows[end]?.role === 'text' &&
    scope.rows[end]?.level === first.head.level &&
    first.cells.length === 2 &&
    descriptionOf(first).some(isRemark)
  // Nor has a version with its date, above the list of its changes.
  const isTitle =
    grid.length === 1 &&
    !header &&
    end === at + 1 &&
    findListMarker(scope.rows[end]) &&
    !findListMarker(first.head) &&
    /^v?\d/.test(textOf(first.head))
  const lines = (isRest || isRemarked || isTitle) && form === 'table' && scope.rows.slice(at, end)
  if (lines && !holdsBlocks(first)) return { blocks: [paragraphOf(lines)], end }
  if (form === 'table') return { blocks: blocks.concat(tables(scope, header, grid)), end }
  const title = header ? [headerEntry(header)] : []
  return { blocks: blocks.concat(title, entryNodes(scope, grid)), end, level: first.head.level }
}

/** Tags above the lines are read first, as a block of their own. */
function keptColumns(rows: Row[], at: number, end: number): Reading {
  const top = skipRole(rows, at, 'tags')
  if (top > at) return { blocks: [tagLineOf(rows.slice(at, top))], end: top }
  return { blocks: [], preformatted: { rows: rows.slice(at, end), kind: 'text' }, end }
}

/** Where a cell ends although more hangs below its row: at a block, or at a remark further left. */
function cellEnd(lines: Row[], others: Row[]): number {
  const [first] = lines
  return lines.findIndex((line, at) => {
    if (line.role === 'example' || line.role === 'blank') return true
    const above = lines[at - 1]
    if (!first || !above || line.role !== 'text' || line.level >= first.level - 4) return false
    const goesOn = !isRemark(above) && (wasWrapped(above, line) || startsInLowerCase(line))
    // A line that hangs so in the other rows as well is a part of its own.
    if (others.some((other) => other.level === line.level)) return false
    return above.level >= first.level && (!goesOn || isRemark(line))
  })
}

function isRemark(line: Row): boolean {
  return /^\(.*\)$/.test(textOf(line))
}

/** No cell can hold an example or a second paragraph, so the table is interrupted for it. */
function tables(scope: Scope, header: GridRow | undefined, grid: GridRow[]): BlockContent[] {
  const blocks: BlockContent[] = []
  let start = 0
  for (const [at, row] of grid.entries()) {
    const lines = descriptionOf(row)
    const example =
      at === grid.length - 1
        ? cellEnd(lines, grid.slice(-4, -1).flatMap(descriptionOf))
        : lines.findIndex(({ role }) => role === 'example' || role === 'blank')
    if (example < 0 && at < grid.length - 1) continue
    const rest = example < 0 ? [] : lines.splice(example)
    blocks.push(tableNode(start === 0 ? header : undefined, grid.slice(start, at + 1)))
    for (const block of scope.readInner(rest)) blocks.push(block)
    start = at + 1
  }
  return blocks
}

/** A bullet before every row, or a dash or colon before every description, is only layout. */
function dropCommonMarks(grid: GridRow[]): void {
  const cellsAt = (at: number): Row[][] =>
    grid.flatMap(({ cells }) => (cells.at(at)?.[0]?.role === 'text' ? [cells.at(at) as Row[]] : []))
  drop(cellsAt(0), /^[-*•·‣◦・](?= )/)
  // A leader with no title before it.
  for (const lines of cellsAt(0)) if (/^[.·]{8,}$/.test(textOf(lines[0] as Row))) lines.shift()
  const descriptions = cellsAt(-1)
  const areLists = descriptions.some(([first, ...rest]) =>
    rest.some((line) => findListMarker(line) && Math.abs(line.level - (first as Row).level) <= 2),
  )
  if (!areLists) drop(descriptions, /^(?:--?|::?|[–—])(?=[ \t])/)
}

function drop(cells: Row[][], mark: RegExp): void {
  const marks = cells.map(([line]) => mark.exec(textOf(line as Row))?.[0])
  if (!marks[0] || marks.some((other) => other !== marks[0])) return
  for (const lines of cells) {
    const line = lines[0] as Row
    const from = skipBlanks(line.text, line.from + marks[0].length, line.to)
    lines[0] = between(line, from, line.to)
  }
}
