/** Tables whose columns are drawn: Markdown's with bars, boxed ones, and pandoc's with dashes. */
import { between, columnAt, type Row, skipBlanks, textOf, trimEnd } from '../rows.ts'
import type { BlockReader, Reading } from '../scope.ts'
import { longestLine, segmentsOf } from './cells.ts'
import { mostColumns } from './columns.ts'
import type { GridRow } from './grid.ts'
import { place } from './placing.ts'
import { tableNode } from './table.ts'

const barRule = /^(?=.*[-=─═━]{2})[-=:|+ ─-╿]+$/
const innerJoint = /[-=: ─═━][|+┼┬┴╪╋╬│][-=: ─═━]/
const dashRule = /^-{2,}(?: +-{2,})+$/
const frame = /^-{6,}$/

function isText(row: Row | undefined): row is Row {
  return row?.role === 'text' && row.textEnd - row.from <= longestLine
}

function isBarRule(row: Row | undefined): boolean {
  return isText(row) && row.textEnd === row.to && barRule.test(textOf(row))
}

/** Offsets of the bars of a line that may part cells: not those that are escaped or in code. */
function barsOf(row: Row): number[] {
  const found = textOf(row).matchAll(/`[^`]+`|\\\||([|│┃║])/g)
  return [...found].flatMap(({ index, 1: bar }) => (bar ? [row.from + index] : []))
}

/** The cells of a line, if it has as many as the header. Bars may also be those of links. */
function barredCells(row: Row, header: number[], edged: boolean): Row[][] | undefined {
  const bars = barsOf(row)
  // A line that only goes on with the last cell may lack the bars before that cell's.
  if (
    header.length > 1 &&
    !edged &&
    bars.length === 1 &&
    bars[0] === row.from &&
    row.indent === header.at(-1)
  ) {
    const text = between(row, skipBlanks(row.text, row.from + 1, row.to), row.to)
    return [...header.map(() => []), text.from < text.to ? [text] : []]
  }
  const isSpaced = (at: number): boolean =>
    at === row.from || at === row.textEnd - 1 || /^\s.\s$/.test(row.text.slice(at - 1, at + 2))
  const walls = [
    bars.filter((at) => header.includes(columnAt(row, at))),
    bars,
    bars.filter(isSpaced),
  ]
  const cuts = walls.find(({ length }) => length === header.length)
  if (!cuts) return undefined
  const edges = [row.from - 1, ...cuts, row.to]
  const cells = edges.slice(1).map((end, at) => {
    const from = skipBlanks(row.text, (edges[at] as number) + 1, end)
    return from < end ? [between(row, from, trimEnd(row.text, from, end))] : []
  })
  if (!edged) return cells
  const [before, after] = [cells.shift() ?? [], cells.pop() ?? []]
  cells.at(-1)?.push(...after)
  return before.length === 0 ? cells : undefined
}

function gridRow(head: Row, cells: Row[][]): GridRow {
  return { head, tagRows: [], tags: [], cells }
}

/** Adds a line to the last row if it only carries that on, else as a row of its own. */
function addLine(grid: GridRow[], line: Row, cells: Row[][], carriesOn: boolean): void {
  const open = grid.at(-1)
  if (!open || !carriesOn) grid.push(gridRow(line, cells))
  else for (const [at, cell] of cells.entries()) open.cells[at]?.push(...cell)
}

function readBarred(rows: Row[], at: number): Reading | undefined {
  const top = isBarRule(rows[at]) ? at + 1 : at
  const [head, rule] = [rows[top], rows[top + 1]]
  if (!isText(head) || !isBarRule(rule) || !innerJoint.test(textOf(rule as Row))) return undefined
  const bars = barsOf(head)
  const edged = bars[0] === head.from && bars.at(-1) === head.textEnd - 1
  const columns = bars.map((bar) => columnAt(head, bar))
  const titles = barredCells(head, columns, edged)
  if (!titles || titles.length < 2 || titles.length > mostColumns) return undefined
  const grid: GridRow[] = []
  let end = top + 2
  for (let row = rows[end]; isText(row); row = rows[++end]) {
    if (isBarRule(row) && (top > at || innerJoint.test(textOf(row)))) continue
    const cells = barredCells(row, columns, edged)
    if (!cells) break
    const carriesOn =
      cells[0]?.length === 0 && cells.filter(({ length }) => length > 0).length === 1
    addLine(grid, row, cells, carriesOn && !isBarRule(rows[end - 1]))
  }
  // A box that goes on in another shape is a drawing.
  const next = rows[end]
  if (grid.length === 0 || (top > at && isText(next) && barsOf(next)[0] === next.from))
    return undefined
  return { blocks: [tableNode(gridRow(head, titles), grid)], end }
}

/** No table of pandoc's goes on for longer without its closing rule. */
const mostLines = 2000

/** The rows up to the closing rule. Without a frame they reach to an empty line, and must keep to the columns. */
function pandocLines(rows: Row[], at: number, rule: Row, framed: boolean): Row[] | undefined {
  const lines: Row[] = []
  const starts = [...textOf(rule).matchAll(/ -/g)].map(({ index }) => rule.from + index)
  const keeps = ({ text }: Row): boolean =>
    !text.includes('\t') && starts.every((start) => (text[start] ?? ' ') === ' ')
  for (let row = rows[at]; row && lines.length < mostLines; row = rows[at + lines.length]) {
    const isBlank = row.role === 'blank'
    if (framed ? frame.test(textOf(row)) : isBlank) return lines
    if (!framed && dashRule.test(textOf(row))) return undefined
    if (!isBlank && !(isText(row) && row.level >= rule.level && (framed || keeps(row))))
      return undefined
    lines.push(row)
  }
  return !framed && lines.length < mostLines ? lines : undefined
}

/** Dashes under each title. In a frame, empty lines part the rows, whose cells may take several lines. */
function readPandoc(rows: Row[], at: number): Reading | undefined {
  const framed = frame.test(textOf(rows[at] as Row))
  const start = at + (framed ? 3 : 2)
  const [head, rule] = [rows[start - 2], rows[start - 1]]
  if (!isText(head) || !isText(rule) || !dashRule.test(textOf(rule))) return undefined
  if (!framed && (head.level !== rule.level || / {2}/.test(textOf(rule)))) return undefined
  const columns = [...textOf(rule).matchAll(/-+/g)].map(({ index }) => rule.indent + index)
  const lines = pandocLines(rows, start, rule, framed)
  if (!lines?.length || columns.length > mostColumns) return undefined
  const cellsOf = (line: Row): Row[][] => {
    const first = Math.max(
      0,
      columns.findLastIndex((column) => column <= line.level),
    )
    const segments = segmentsOf(line)
    const last = segments.at(-1)
    const whole = last ? [...segments.slice(0, -1), { ...last, to: line.to }] : []
    return place(line, whole, columns, first).map((cell) =>
      cell ? [between(line, cell.from, cell.to)] : [],
    )
  }
  const spaced = lines.some(({ role }) => role === 'blank')
  const grid: GridRow[] = []
  for (const [index, line] of lines.entries()) {
    if (line.role === 'blank') continue
    const cells = cellsOf(line)
    addLine(grid, line, cells, spaced ? isText(lines[index - 1]) : cells[0]?.length === 0)
  }
  return {
    blocks: [tableNode(gridRow(head, cellsOf(head)), grid)],
    end: start + lines.length + Number(framed),
  }
}

export const readRuledTable: BlockReader = ({ rows }, at) => {
  const ruled = (row: Row | undefined): boolean => /--|==|[─═━]/.test(row?.text ?? '')
  if (!ruled(rows[at + 1]) && !ruled(rows[at + 2])) return undefined
  return readBarred(rows, at) ?? readPandoc(rows, at)
}
