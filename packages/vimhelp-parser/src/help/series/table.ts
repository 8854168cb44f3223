/** A grid as mdast's `table`. Its first row is the header, with empty cells if the source has none. */
import type { PhrasingContent, Table, TableCell, TableRow } from 'mdast'
import { oneLine } from '../phrasing.ts'
import { columnAt, pointAt, type Row, spanOf } from '../rows.ts'
import { spanOver } from '../scope.ts'
import { cellText } from './cell-text.ts'
import type { GridRow } from './grid.ts'

export function tableNode(header: GridRow | undefined, grid: GridRow[]): Table {
  const first = header ?? (grid[0] as GridRow)
  const top = first.tagRows[0] ?? first.head
  const indents = indentsOf(grid)
  const body = grid.map((row, at) => rowNode(row, indents[at]))
  const apart = body.filter(
    ({ position }, at) =>
      (position?.start.line ?? 0) > (body[at - 1]?.position?.end.line ?? Infinity) + 1,
  )
  if (apart.length < body.length - 1) for (const row of apart) row.data = { helpApart: true }
  const children = [header ? rowNode(header) : emptyRow(top, first.cells.length), ...body]
  const align = first.cells.map(() => null)
  return { type: 'table', align, children, position: spanOver(top, children) }
}

/** How far each row is set in from the leftmost. Cells that are set flush right have no depth. */
export function indentsOf(grid: GridRow[]): number[] {
  const firsts = grid.flatMap(({ cells }) => cells[0]?.[0] ?? [])
  const least = firsts.reduce((least, { level }) => Math.min(least, level), Infinity)
  const ends = new Set(firsts.map((cell) => columnAt(cell, cell.to)))
  const numberEnds = new Set(firsts.map(numberEnd))
  const isFlush =
    ends.size === 1 && (firsts.length > 2 || firsts.every(({ text, to }) => text[to - 1] === ':'))
  if (isFlush || (numberEnds.size === 1 && !numberEnds.has(-1))) return []
  return grid.map(({ cells }) => (cells[0]?.[0]?.level ?? least) - least)
}

function numberEnd({ text, from, level }: Row): number {
  const number = /^\d+\.? /.exec(text.slice(from, from + 6))
  return number ? level + number[0].length : -1
}

function emptyRow(top: Row, width: number): TableRow {
  const position = { start: pointAt(top, top.from), end: pointAt(top, top.from) }
  const cell = (): TableCell => ({ type: 'tableCell', children: [], position })
  return { type: 'tableRow', children: Array.from({ length: width }, cell), position }
}

function rowNode({ head, tagRows, tags, cells }: GridRow, indent = 0): TableRow {
  let end = pointAt(head, head.from)
  const children = cells.map((lines, at): TableCell => {
    const shown = lines.filter(({ from, to }) => from < to)
    const own = at === cells.length - 1 ? [...tagRows, ...tags] : []
    const children = withTags(cellText(shown), own)
    const [first] = [...shown, ...own]
    const position = first ? spanOver(first, children) : { start: end, end }
    end = position.end
    const cell: TableCell = { type: 'tableCell', children, position }
    if (at === 0 && indent > 0) cell.data = { helpIndent: indent }
    return cell
  })
  return { type: 'tableRow', children, position: spanOver(head, children) }
}

/** A row's tags end its last cell, wherever the source has them. */
function withTags(text: PhrasingContent[], tagRows: Row[]): PhrasingContent[] {
  return tagRows.reduce((nodes, row) => {
    const { start } = spanOf(row)
    if (nodes.length > 0) nodes.push({ type: 'text', value: ' ', position: { start, end: start } })
    for (const node of oneLine([row])) nodes.push(node)
    return nodes
  }, text)
}
