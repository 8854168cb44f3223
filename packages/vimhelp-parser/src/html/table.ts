/** The handler for tables. Their classes let a style sheet wrap and stack the columns. */
import type { Element } from 'hast'
import type { Table, TableRow } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import { toString as textOf } from 'mdast-util-to-string'
import { displayWidth } from '../help/width.ts'
import { convert } from './children.ts'
import { addClass, addStyle, classed, element, setIn, spaced, text } from './element.ts'
import { finish } from './node-data.ts'
import type { HelpHandler } from './page.ts'
import { type TableLayout, tableLayout, wordsOf } from './table-layout.ts'
import { tagsBeside } from './tags.ts'

/** The monospace characters that fit across the text of a wide page. */
const lineWidth = 78

export const table: HelpHandler<Table> = (state, node) => {
  const [header, ...rows] = node.children
  const layout = tableLayout(node)
  const labels = layout.needsLabels ? header?.children.map((cell) => textOf(cell)) : undefined
  const parts: Element[] = []
  if (header && textOf(header) !== '')
    parts.push(element('thead', {}, [rowElement(state, header, 'th', layout)]))
  const body = rows.map((row) => rowElement(state, row, 'td', layout, labels))
  parts.push(element('tbody', {}, spaced(body, '\n')))
  const frame = classed('div', 'grid', [finish(node, element('table', {}, parts))])
  if (layout.isContents) addClass(frame, 'contents')
  else if (layout.stacks && layout.isDoubled) addClass(frame, 'doubled')
  else if (layout.stacks) addClass(frame, labels ? 'stacks labelled' : 'stacks')
  else if (layout.wrapsMiddle) addClass(frame, 'wraps-middle')
  if (layout.stackedLead > 0) addStyle(frame, `--lead:${layout.stackedLead}`)
  return frame
}

function rowElement(
  state: State,
  row: TableRow,
  tagName: 'th' | 'td',
  { columns }: TableLayout,
  labels?: string[],
): Element {
  const words = row.children.map(wordsOf)
  const last = row.children.length - 1
  const filled = row.children.findLastIndex(({ children }) => children.length > 0)
  const cells: Element[] = []
  let lead = 0
  for (const [at, cell] of row.children.entries()) {
    const own = words[at] ?? []
    const width = columns[at]?.width ?? 0
    const shown = at < last ? displayWidth(textOf(own)) : 0
    const isLong = tagName === 'td' && shown > width
    const tags = cell.children.slice(own.length).filter((child) => child.type === 'helpTag')
    const names = tags.length > 0 ? words.slice(0, -1).map((nodes) => textOf(nodes)) : []
    const beside = tagsBeside(state, tags, cell, names, [], 'span')
    if (own.length === 0) addClass(beside[0], 'alone')
    const space = own.length > 0 && beside.length > 0 ? [text(' ')] : []
    const children = [...convert(state, own, cell), ...space, ...beside]
    const dataLabel = (own.length > 0 && labels?.[at]) || undefined
    const result = element(tagName, { dataLabel }, children)
    if (cell.data?.helpIndent) setIn(result, cell.data.helpIndent)
    if (isLong) addStyle(result, `--width:${width}`)
    if (!columns[at]?.prose) addClass(result, 'typed')
    if (isLong) addClass(result, 'long')
    const usual = columns[at]?.usual ?? 0
    const isOneLine = cell.position?.start.line === cell.position?.end.line
    const spills = tagName === 'td' && at < filled && shown > usual && lead + shown <= lineWidth
    if (spills && isOneLine && !columns[at]?.prose) addClass(result, 'spills')
    lead += usual + 2
    cells.push(finish(cell, result))
    // As in the source, a long cell may run on through the empty ones after it.
    if (!isLong || at !== filled) continue
    result.properties.colSpan = last - at + 1
    break
  }
  return finish(
    row,
    element('tr', row.data?.helpApart ? { className: ['apart'] } : {}, spaced(cells, ' ')),
  )
}
