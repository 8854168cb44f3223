/**
 * The check on a grid: whether each piece of text stands where the source has it. A series that
 * fails keeps Vim's columns, which cannot be wrong.
 */
import { countWords } from '../count-words.ts'
import { isDrawing } from '../drawings.ts'
import { columnAt, type Row, textOf } from '../rows.ts'
import { hasGap, segmentsOf } from './cells.ts'
import { tagsOf } from './form.ts'
import { descriptionOf, type GridRow } from './grid.ts'

/** How far a cell may stand from its column, as a tab stop or a wide neighbour moves it. */
const slack = 4

/** The columns in which a line goes on after a gap that no table column stands for. */
function innerColumns(line: Row): number[] {
  if (line.role !== 'text' || !hasGap(line)) return []
  return segmentsOf(line).flatMap(({ wide, column }, at) => (at > 0 && wide ? column : []))
}

/** Tells the lines with a gap that lines up with another's: a column that the grid lacks. */
function lostColumns(grid: GridRow[], columns: number[]): (line: Row) => boolean {
  const uses = new Map<number, number>()
  for (const { cells } of grid)
    for (const column of cells.flat().flatMap(innerColumns))
      uses.set(column, (uses.get(column) ?? 0) + 1)
  const linesUp = (column: number): boolean =>
    (uses.get(column) ?? 0) > 1 || columns.includes(column)
  return (line) => uses.size > 0 && innerColumns(line).some(linesUp)
}

/** How many rows a table with these columns would show otherwise than the source does. */
export function misplacedRows(grid: GridRow[], columns: number[]): number {
  const hasLostColumn = lostColumns(grid, columns)
  const isTerse = grid.every(({ head }) => countWords(textOf(head), 3) < 3)
  const isUncut = (head: Row): boolean =>
    textOf(head).includes(' ') && columnAt(head, head.textEnd) > (columns[1] ?? 0) + slack
  const hangsLeft = (line: Row, at: number): boolean =>
    line.level <
    Math.min((columns[at] as number) - 2 * slack, (columns[at - 1] as number) + 2 * slack)
  return grid.filter(({ head, cells }) => {
    const lines = cells.flat()
    if (lines.some((line) => line.mark === '`' && isDrawing(line))) return true
    if (lines.some((line) => line.line === head.line && hasLostColumn(line))) return true
    if (cells.slice(1).every(({ length }) => length === 0)) return isTerse && isUncut(head)
    return cells.some(([line], at) => {
      if (at === 0 || line?.role !== 'text') return false
      const isBullet =
        cells.length > 2 && at < cells.length - 1 && !cells[0]?.[0] && textOf(line) === '*'
      return isBullet || (line.line > head.line && hangsLeft(line, at))
    })
  }).length
}

/** Whether a table would move so much that it is better left as it is. */
export function isDoubtfulTable(grid: GridRow[], columns: number[]): boolean {
  // A tag where the rows have their names is one, and not a label of the next row.
  const hasLoneName = grid.some(
    ({ head, tagRows: [tags] }, at) =>
      at > 0 && tags?.level === head.level && head.text[head.from] === '*',
  )
  return hasLoneName || misplacedRows(grid, columns) > grid.length / 12
}

/** Each description is read alone, so columns that run through many of them would be lost. */
export function areDoubtfulTerms(grid: GridRow[], columns: number[]): boolean {
  if (grid.some((row) => tagsOf(row).length > 0)) return false
  const hasLostColumn = lostColumns(grid, columns)
  const split = grid.filter((row) =>
    descriptionOf(row).some((line) => line.line === row.head.line && hasLostColumn(line)),
  )
  return split.length > Math.max(1, grid.length / 3)
}
