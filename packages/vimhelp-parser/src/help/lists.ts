/** Bulleted and numbered lists. A list ends where the numbers skip, so it shows what was written. */
import type { List, ListItem } from 'mdast'
import { isDrawing } from './drawings.ts'
import { endBeforeExample } from './example-owner.ts'
import { isMidSentence, runsOn, wasWrapped } from './line-ends.ts'
import { closesBracket, isOpenEnded } from './line-signs.ts'
import { pointAt, type Row, restOf, textOf } from './rows.ts'
import { type BlockReader, bodyEnd, paragraphOf, type Scope, skipRole, spanOver } from './scope.ts'
import { endsSentence, findListMarker, isAligned, type ListMarker } from './shapes.ts'

/** The marker of an item, unless it is a stroke of a drawing. */
export function itemMarker(rows: Row[], at: number): ListMarker | undefined {
  const row = rows[at]
  const marker = findListMarker(row)
  return row && marker && !isDrawing(row) ? marker : undefined
}

/** After a `<` the writer may have meant the marker to stand up to two columns further left. */
function isSibling(row: Row, level: number): boolean {
  return row.level === level || (row.closes && row.level > level && row.level <= level + 2)
}

function goesOn(above: Row | undefined, row: Row, next: Row): boolean {
  if (/^\p{Ll}/u.test(textOf(next))) return !endsSentence(row) || runsOn(row, next, false)
  // Where items have no full stop, its lack does not show that one goes on.
  const isUnstopped = above?.level === row.level && findListMarker(above) && !endsSentence(above)
  if (isUnstopped && !isOpenEnded(row) && !isMidSentence(row, next)) return false
  if (isMidSentence(row, next) || closesBracket(textOf(row), textOf(next))) return true
  if (isOpenEnded(row) && wasWrapped(row, next)) return true
  return !endsSentence(row) && endsSentence(next) && runsOn(row, next, false)
}

/** What converters from Markdown set in below a whole list: an alert, or footnotes at the right. */
function followsList(rows: Row[], at: number, textLevel: number): boolean {
  const row = rows[at] as Row
  if (rows[at - 1]?.text !== '') return false
  if (row.level > textLevel + 4) return /^\{\d+\} \w+:\/\/\S+$/.test(textOf(row))
  return row.level <= textLevel && rows[at - 2]?.text === '' && /^\[![A-Z]+\]/.test(textOf(row))
}

function itemEnd(rows: Row[], at: number, level: number, textLevel: number): number {
  let end = at + 1
  // Some writers do not indent the lines that go on with an item.
  for (let next = rows[end]; next?.role === 'text' && next.level === level; next = rows[++end]) {
    const row = rows[end - 1] as Row
    if (next.mark || findListMarker(next) || isAligned(rows, end)) break
    if (/^\p{Lu}/u.test(next.text.charAt(next.from)) || !goesOn(rows[end - 2], row, next)) break
  }
  const endsItem = (row: Row, index: number): boolean =>
    (isSibling(row, level) && findListMarker(row) !== undefined) ||
    followsList(rows, index, textLevel)
  const last = bodyEnd(rows, end, level, Math.min(textLevel, level + 4), endsItem)
  return endBeforeExample(rows, end, last, level)
}

/** The rows of an item: its first line whole, then less its marker, then the rest. */
interface ItemRows {
  head: Row
  text: Row
  below: Row[]
}

/** A short first line above text that is set in further: the title of a step. */
function hasTitle({ text, below }: ItemRows): boolean {
  const next = below.find(({ role }) => role !== 'tags')
  if (next?.role !== 'text' || next.level <= text.level || findListMarker(next)) return false
  return /^[\p{Lu}\p{Lo}]/u.test(textOf(next)) && !wasWrapped(text, next)
}

function itemNode(scope: Scope, { head, text, below }: ItemRows, isStep: boolean): ListItem {
  const children = isStep
    ? [paragraphOf([text]), ...scope.readInner(below)]
    : scope.readInner([text, ...below])
  const spread =
    children.filter((child) => child.type === 'paragraph').length > 1 &&
    below.some(({ role }) => role === 'blank')
  return { type: 'listItem', spread, children, position: spanOver(head, children) }
}

/** Where `+` and `-` are mixed they mean for and against, so they stay in the text. */
function keepSign(item: ListItem, row: Row): void {
  const [first] = item.children
  if (first?.type !== 'paragraph' || !first.position) return
  const position = { start: pointAt(row, row.from), end: first.position.start }
  first.children.unshift({ type: 'text', value: `${row.text[row.from]} `, position })
  first.position = { start: position.start, end: first.position.end }
}

interface Items {
  found: ItemRows[]
  end: number
  /** Whether an empty line parts any two. */
  apart: boolean
}

function findItems(scope: Scope, at: number): Items {
  const { rows } = scope
  const first = rows[at] as Row
  let marker = itemMarker(rows, at)
  const start = marker?.number
  const level = first.closes && first.level <= scope.margin + 2 ? scope.margin : first.level
  const found: ItemRows[] = []
  let end = at
  let apart = false
  for (let next = at; marker; ) {
    const head = rows[next] as Row
    const text = restOf(head, marker.end)
    apart ||= next > end && rows[next - 1]?.text === ''
    end = itemEnd(rows, next, level, text.level)
    found.push({ head, text, below: rows.slice(next + 1, end) })
    next = skipRole(rows, end, 'blank')
    marker = itemMarker(rows, next)
    const expected = start === undefined ? undefined : start + found.length
    if (marker?.number !== expected || !marker || !isSibling(rows[next] as Row, level)) break
  }
  return { found, end, apart }
}

/** The index of the first row after the list that starts at `at`. */
export function listEnd(scope: Scope, at: number): number {
  return findItems(scope, at).end
}

export const readList: BlockReader = (scope, at) => {
  const first = scope.rows[at] as Row
  const marker = itemMarker(scope.rows, at)
  if (!marker) return undefined
  const start = marker.number
  const { found, end, apart } = findItems(scope, at)
  const areSteps = start !== undefined && found.filter(hasTitle).length > found.length / 2
  const items = found.map((item) => {
    const [next] = item.below
    const goesOn = next?.role === 'text' && next.level === item.text.level
    return itemNode(scope, item, areSteps && !goesOn)
  })
  const isSigned =
    start === undefined && new Set(found.map(({ head }) => head.text[head.from])).size > 1
  if (isSigned) {
    for (const [index, { head }] of found.entries()) keepSign(items[index] as ListItem, head)
  }
  const list: List = {
    type: 'list',
    ordered: start !== undefined,
    start: start ?? null,
    spread: apart || items.some((item) => item.spread),
    children: items,
    position: spanOver(first, items),
  }
  if (start !== undefined && /^\d+\)/.test(textOf(first))) list.data = { helpParens: true }
  if (isSigned) list.data = { helpSigns: true }
  if (areSteps) list.data = { ...list.data, helpSteps: true }
  return { blocks: [list], end }
}
