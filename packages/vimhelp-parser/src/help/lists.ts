/** Bulleted and numbered lists. A list ends where the numbers skip, so it shows what was written. */
import type { List, ListItem } from 'mdast'
import { runsOn } from './paragraphs.ts'
import { followsPattern } from './patterns.ts'
import { pointAt, type Row, restOf } from './rows.ts'
import { type BlockReader, bodyEnd, type Scope, skipRole, spanOver } from './scope.ts'
import { fillsColumn, findListMarker, isAligned, type ListMarker, sharesTable } from './shapes.ts'

/** The marker of an item whose text is not itself a row of a table, as in a table of contents. */
export function itemMarker(rows: Row[], at: number): ListMarker | undefined {
  const row = rows[at]
  const marker = findListMarker(row)
  if (!row || !marker || fillsColumn(rows, at) || followsPattern(rows, at)) return undefined
  return isAligned([restOf(row, marker.end), ...rows.slice(at + 1, at + 2)], 0) ? undefined : marker
}

/** After a `<` the writer may have meant the marker to stand up to two columns further left. */
function isSibling(row: Row, level: number): boolean {
  return row.level === level || (row.closes && row.level > level && row.level <= level + 2)
}

function itemEnd(rows: Row[], at: number, level: number, textLevel: number): number {
  let end = at + 1
  // Some writers do not indent the lines that go on with an item.
  for (let next = rows[end]; next?.role === 'text' && next.level === level; next = rows[++end]) {
    const row = rows[end - 1] as Row
    if (next.mark || findListMarker(next) || isAligned(rows, end)) break
    if (!/^\p{Ll}/u.test(next.text.charAt(next.from)) || !runsOn(row, next, false)) break
  }
  const endsItem = (row: Row): boolean => isSibling(row, level) && findListMarker(row) !== undefined
  return bodyEnd(rows, end, level, Math.min(textLevel, level + 4), endsItem)
}

function readItem(scope: Scope, at: number, marker: ListMarker, level: number): [ListItem, number] {
  const row = scope.rows[at] as Row
  const text = restOf(row, marker.end)
  const end = itemEnd(scope.rows, at, level, text.level)
  const children = scope.readInner([text, ...scope.rows.slice(at + 1, end)])
  const spread = children.filter((child) => child.type === 'paragraph').length > 1
  return [{ type: 'listItem', spread, children, position: spanOver(row, children) }, end]
}

/** Where `+` and `-` are mixed they mean for and against, so they stay in the text. */
function keepSign(item: ListItem, row: Row): void {
  const [first] = item.children
  if (first?.type !== 'paragraph' || !first.position) return
  const position = { start: pointAt(row, row.from), end: first.position.start }
  first.children.unshift({ type: 'text', value: `${row.text[row.from]} `, position })
  first.position = { start: position.start, end: first.position.end }
}

export const readList: BlockReader = (scope, at) => {
  const { rows } = scope
  const first = rows[at] as Row
  let marker = itemMarker(rows, at)
  if (!marker) return undefined
  const start = marker.number
  const level = first.closes && first.level <= scope.margin + 2 ? scope.margin : first.level
  const items: ListItem[] = []
  const marked: Row[] = []
  let end = at
  let spread = false
  for (let next = at; marker; ) {
    const [item, itemEnd] = readItem(scope, next, marker, level)
    spread ||= item.spread === true || (next > end && rows[next - 1]?.text === '')
    items.push(item)
    marked.push(rows[next] as Row)
    end = itemEnd
    next = skipRole(rows, end, 'blank')
    marker = itemMarker(rows, next)
    const expected = start === undefined ? undefined : start + items.length
    if (marker?.number !== expected || !marker || !isSibling(rows[next] as Row, level)) break
  }
  const oneLineEach = end - at === items.length
  if (
    oneLineEach &&
    (sharesTable(first, rows[at - 1]) || sharesTable(rows[end - 1] as Row, rows[end]))
  )
    return undefined
  if (new Set(marked.map((row) => row.text[row.from])).size > 1 && start === undefined) {
    for (const [index, item] of items.entries()) keepSign(item, marked[index] as Row)
  }
  const list: List = {
    type: 'list',
    ordered: start !== undefined,
    start: start ?? null,
    spread,
    children: items,
    position: spanOver(first, items),
  }
  return { blocks: [list], end }
}
