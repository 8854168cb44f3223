/** The fourth step for a series: the one form that all of its rows get. */
import { countWords } from '../count-words.ts'
import { isDrawing, isTableRule } from '../drawings.ts'
import { findTaggedHead, isSentence } from '../entries.ts'
import { isNamedByTag, namingTags } from '../entry-head.ts'
import { isSourceLine } from '../patterns.ts'
import { columnAt, type Row, textOf } from '../rows.ts'
import { type Scope, skipRole } from '../scope.ts'
import { findListMarker } from '../shapes.ts'
import { endsInLinkCell, hasGap, segmentsOf } from './cells.ts'
import { mostColumns } from './columns.ts'
import { descriptionOf, type GridRow } from './grid.ts'
import { opensLongTitle } from './header.ts'
import type { Item, Run } from './item.ts'
import { sharesDescription } from './shared-description.ts'

/** With none, the lines are a list, code or a drawing, which other readers know. */
export type Form = 'table' | 'entries'

export function formOf(scope: Scope, run: Run, grid: GridRow[]): Form | undefined {
  const width = grid[0]?.cells.length ?? 0
  if (width < 2 || width > mostColumns || isList(run) || isPicture(scope, run, grid))
    return undefined
  const described = grid.filter((row) => descriptionOf(row).length > 0)
  const tagged = grid.filter((row, at) => tagsOf(row).length > 0 && (at > 0 || ownsTags(grid)))
  const documented = tagged.filter((row) => !described.includes(row) || isDocumentation(row))
  const documents = documented.length > tagged.length / 2 && described.some(isDocumentation)
  if (documents && (width === 2 || run.header.length === 0)) return 'entries'
  if (grid.length === 1 && tagged.length === 1 && run.header.length === 0) return 'entries'
  const blocks = described.filter(holdsBlocks).length
  const isContents = run.items.filter(
    ({ head, body, beside }) => endsInLinkCell(head) && body.length === 0 && beside !== undefined,
  )
  if (isContents.length > run.items.length * 0.75) return 'table'
  if (width > 2 || run.header.length > 0) return blocks > described.length / 3 ? 'entries' : 'table'
  if (sharesDescription(grid)) return 'entries'
  if (blocks > 0 || run.items.every(({ beside }) => beside === undefined)) return 'entries'
  const lines = described.reduce((sum, row) => sum + descriptionOf(row).length, 0)
  if (lines >= 2 * described.length && (tagged.length > 0 || lines >= 3 * described.length))
    return 'entries'
  const sentences = described.filter(isDocumentation).length
  const isFew =
    grid.length <= 2 &&
    described.every((row) => countWords(textOf(descriptionOf(row)[0] as Row), 3) === 3)
  return (isFew || sentences > described.length / 2) && standsAmongEntries(scope, run)
    ? 'entries'
    : 'table'
}

/** The tags above a row, at its end, and in the cells that name it. */
export function tagsOf({ tagRows, tags, cells }: GridRow): string[] {
  const names: string[] = []
  for (const rows of [tagRows, ...cells.slice(0, -1), tags])
    for (const row of rows) if (row.text.includes('*')) names.push(...namingTags(row))
  return names
}

/** Whether tags above the first row name that row. Otherwise they name the whole series. */
export function ownsTags(grid: GridRow[]): boolean {
  const [first, ...rest] = grid as [GridRow, ...GridRow[]]
  if (rest.length === 0 || first.tagRows.length === 0) return true
  const isCell = descriptionOf(first).length > 0 && !isDocumentation(first)
  if (isCell && tagsOf({ ...first, tagRows: [] }).length > 0) return false
  if (rest.some((row) => row.tagRows.flatMap(namingTags).length > 0)) return true
  if (isCell && first.tagRows.flatMap(namingTags).length > 2) return false
  if (isNamedByTag({ name: textOf(first.head), tags: tagsOf(first) })) return true
  const own = grid.findIndex((row) => descriptionOf(row).length > 0)
  const after = grid[own + 1]?.head.line ?? Infinity
  return after > (descriptionOf(grid[own] ?? first).at(-1)?.line ?? 0) + 1
}

function isDocumentation(row: GridRow): boolean {
  const [first, second] = descriptionOf(row).filter(({ role }) => role !== 'tags')
  if (first?.role !== 'text') return first !== undefined
  if (/[\u3040-\u9fff]/.test(textOf(first)) && textOf(second ?? first).includes('。')) return true
  const isCommand = /^\*?(?::[\w[]|[bgtw]:\w)/.test(textOf(row.head))
  return isSentence(first) || isCommand || (second !== undefined && /^\P{Ll}/u.test(textOf(first)))
}

/** Whether a description is more than lines of text: a cell of a table cannot hold that. */
export function holdsBlocks(row: GridRow): boolean {
  const lines = descriptionOf(row)
  return lines.some((line, at) => {
    if (line.role === 'tags') return false
    if (line.role !== 'text' || line.mark) return true
    if (at === 0) return lines.length > 1 && isMarked(line) && isMarked(lines.at(-1) as Row)
    return (
      isMarked(line) || isDrawing(line) || segmentsOf(line).some((cell, n) => n > 0 && cell.wide)
    )
  })
}

function isMarked(row: Row): boolean {
  return findListMarker(row) !== undefined
}

function standsAmongEntries({ rows, entryLevel, depth }: Scope, { items, end }: Run): boolean {
  const level = items[0]?.head.level
  if (items.length > 12) return false
  const areCommands = items.every(
    ({ head }) => head.level === 0 && /^:\w|^CTRL-/.test(textOf(head)),
  )
  if (areCommands && depth === 0 && items.every(({ at }) => rows[at - 1]?.role !== 'text'))
    return true
  return entryLevel === level || findTaggedHead(rows, skipRole(rows, end, 'blank'))?.level === level
}

/** Bullets or numbers with no further column, or with one in few of the items. */
function isList({ header, items }: Run): boolean {
  if (header.length > 0 || !items.every(({ head }) => isMarked(head))) return false
  // Text that wraps to where an item's text starts has no column to keep.
  const wraps = ({ head, body: [line] }: Item): boolean =>
    line?.role === 'text' &&
    line.level === columnAt(head, findListMarker(head)?.end ?? 0) &&
    !hasGap(head) &&
    !hasGap(line)
  if (items.some(wraps) && items.every(({ head }) => /^[-*•]/.test(textOf(head)))) return true
  const signs = new Set(items.map(({ head }) => textOf(head).replace(/^\d+/, '').charAt(0)))
  const withCells = items.filter(({ head, beside }) => {
    const textAt = findListMarker(head)?.end ?? 0
    const [, ...cells] = segmentsOf(head)
    return cells.length > 0 ? cells.some(({ from }) => from > textAt) : beside !== undefined
  })
  if (withCells.length === 0) return signs.size === 1
  return withCells.length <= items.length / 3 || (withCells.length === 1 && items.length > 1)
}

/** Lines whose every position may matter: code, or labels that point into a drawing. */
function isPicture({ rows }: Scope, { header, items, end }: Run, grid: GridRow[]): boolean {
  const below = rows[end]?.role === 'text' && !isTableRule(rows[end]) ? rows[end] : undefined
  const worded = grid.filter((row) =>
    descriptionOf(row).some(
      (line) => line.role === 'text' && countWords(textOf(line).replace(/\b\w\b/g, ''), 2) === 2,
    ),
  )
  const heads = items.map(({ head }) => head)
  if (heads.filter(endsInLinkCell).length > 1 && !heads.some((head) => head.text.includes('::=')))
    return false
  const isTerse = worded.length < heads.length / 2
  // Signs and short values mean what the column that they stand in says, so none may slip.
  const slipped = grid.filter(({ cells }) =>
    cells.flat().some((cell) => cell.role === 'text' && hasGap(cell) && cell.left > 0),
  )
  const bare = grid.filter((row) => row.cells.slice(1).flat().length === 0)
  if (
    worded.length < heads.length / 4 &&
    (slipped.length > heads.length / 8 || (bare.length >= heads.length / 2 && worded.length === 0))
  )
    return true
  // A title that spans several columns says so only by where it stands.
  const titles = header.map((line) => segmentsOf(line).length)
  const isLongTitle = header.length > 1 && opensLongTitle(header, 0)
  if (!isLongTitle && titles.some((count) => count + 1 < (titles.at(-1) ?? 0))) return true
  if (header.length > 0) return below !== undefined && isDrawing(below)
  if (heads.some((head) => /\s::=\s/.test(textOf(head)))) return true
  if (isTerse && heads.filter(isSourceLine).length >= heads.length / 2) return true
  // With one line there is nothing to align, so its gaps show how something is spaced.
  const [only] = grid
  // Captions above the columns of an example.
  if (
    grid.length === 1 &&
    worded.length === 0 &&
    items[0]?.body[0]?.role === 'example' &&
    heads.every(hasGap)
  )
    return only !== undefined && tagsOf(only).length === 0
  if (only && grid.length === 1 && items[0]?.body.length === 0 && tagsOf(only).length === 0)
    if (only.cells.length > 3 || descriptionOf(only).every((cell) => cell.to - cell.from < 3))
      return true
  if (below && (isTerse || heads.length <= 2)) {
    if (isDrawing(below) || (below.mark && hasGap(below))) return true
    if (worded.length === 0 && (below.mark || /^\d{9}/.test(textOf(below)))) return true
  }
  const drawn = items.filter(({ body: [row] }) => row?.role === 'text' && isDrawing(row))
  return drawn.length > 0 && drawn.length >= items.length / 2
}
