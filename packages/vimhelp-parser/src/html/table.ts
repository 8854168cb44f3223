/** The handler for tables. Their classes let a style sheet wrap and stack the columns. */
import type { Element } from 'hast'
import type { Table, TableRow } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import { convert } from './children.ts'
import { addClass, addStyle, classed, element, spaced, text } from './element.ts'
import { withWholeWords } from './glued.ts'
import { finish } from './node-data.ts'
import type { HelpHandler } from './page.ts'
import { type Cell, type Column, endsRow, readsAsWords, tableLayout } from './table-layout.ts'
import { stackingOf } from './table-stacking.ts'
import { tagsBeside } from './tags.ts'

/** The monospace characters that fit across the text of a wide page. */
const lineWidth = 82
/** If the other columns leave less than this of it, they wrap too. */
const leastDescription = 22
/** Deeper than this, an indent is centring and not nesting. */
const deepestIndent = 16

export const table: HelpHandler<Table> = (state, node, { inset }) => {
  const layout = tableLayout(node)
  const { header, rows, columns } = layout
  const stacking = stackingOf(layout, inset)
  const labels = stacking.name === 'labelled' ? header.map(({ text }) => text) : undefined
  const rowElement = (at: number, cells: Element[]): Element => {
    const row = node.children[at] as TableRow
    const properties = row.data?.helpApart ? { className: ['apart'] } : {}
    return finish(row, element('tr', properties, spaced(cells, ' ')))
  }
  const parts: Element[] = []
  if (header.some((cell) => cell.node.children.length > 0)) {
    const titles = header.map((_, at) => cellElement(state, 'th', header, at, columns[at]?.prose))
    parts.push(element('thead', {}, [rowElement(0, titles)]))
  }
  const body = rows.map((row, at) => rowElement(at + 1, bodyCells(state, row, columns, labels)))
  parts.push(element('tbody', {}, spaced(body, '\n')))
  const frame = classed('div', 'grid', [finish(node, element('table', {}, parts))])
  if (layout.isContents) addClass(frame, 'contents')
  const lead = columns.slice(0, -1).reduce((sum, column) => sum + usualRoom(column), 0)
  if (columns.at(-1)?.prose && lead > lineWidth - leastDescription && !layout.isContents)
    addClass(frame, 'crowded')
  if (stacking.name === 'stacks' && stacking.endsShort) addClass(frame, 'ends-short')
  if (labels) addClass(frame, 'stacks')
  if (stacking.name !== 'fits') addClass(frame, stacking.name)
  if (stacking.name === 'stacks' && stacking.widths.length > 0) {
    addClass(frame, 'lined')
    for (const [at, width] of stacking.widths.entries()) addStyle(frame, `--w${at + 1}:${width}`)
  }
  return frame
}

/** What a column takes of a line, with the gap after it. */
function usualRoom({ usual, width }: Column): number {
  return Math.min(usual, width) + 2
}

function bodyCells(state: State, row: Cell[], columns: Column[], labels?: string[]): Element[] {
  const last = row.length - 1
  const cells: Element[] = []
  let lead = 0
  for (const [at, { node, text, width }] of row.entries()) {
    const column = columns[at] as Column
    const { prose, usual, width: room } = column
    const isLong = at < last && width > room
    const runsOn = isLong && endsRow(row, at)
    const isDescription = runsOn && columns[last]?.prose && readsAsWords(text, at > 0)
    const result = cellElement(state, 'td', row, at, prose || isDescription, runsOn)
    cells.push(result)
    if (width > 0 && labels?.[at]) result.properties.dataLabel = labels[at]
    if (runsOn) {
      result.properties.colSpan = last - at + 1
      break
    }
    if (isLong) {
      addClass(result, 'long')
      addStyle(result, `--width:${room}`)
    }
    const isOneLine = node.position?.start.line === node.position?.end.line
    const spills = at < last && !endsRow(row, at) && width > usual && lead + width <= lineWidth
    if (spills && isOneLine && !prose) addClass(result, 'spills')
    lead += usualRoom(column)
  }
  return cells
}

/** A cell that `runsOn` takes the tags of the empty ones after it too. */
function cellElement(
  state: State,
  tagName: 'th' | 'td',
  row: Cell[],
  at: number,
  isProse: boolean | undefined,
  runsOn = false,
): Element {
  const { node, words } = row[at] as Cell
  const tags = row
    .slice(at, runsOn ? undefined : at + 1)
    .flatMap((cell) => cell.node.children.slice(cell.words.length))
    .filter((child) => child.type === 'helpTag')
  const names = tags.length > 0 ? row.slice(0, -1).map(({ text }) => text) : []
  const beside = tagsBeside(state, tags, node, names, [], 'span')
  if (words.length === 0) addClass(beside[0], 'alone')
  const space = words.length > 0 && beside.length > 0 ? [text(' ')] : []
  const shown = convert(state, isProse ? withWholeWords(words) : words, node)
  const result = element(tagName, {}, [...shown, ...space, ...beside])
  const indent = node.data?.helpIndent
  if (indent) addStyle(result, `--indent:${Math.min(indent, deepestIndent)}`)
  if (!isProse) addClass(result, 'typed')
  if (/^[-*+•] /.test(row[at]?.text ?? '') && isProse) addClass(result, 'bullets')
  return finish(node, result)
}
