/** Where the second cell of a line starts: at a column of the run, or by the evidence around it. */
import { isMidSentence, wasWrapped } from '../line-ends.ts'
import { columnAt, type Row, textOf } from '../rows.ts'
import { skipRole } from '../scope.ts'
import { findNoteLabel } from '../shapes.ts'
import { finalLinkAt, hasGap, segmentsOf, wordAt } from './cells.ts'
import { isContentsLine } from './contents.ts'
import { type Item, isPacked, isUnevenRow, type Progress } from './item.ts'
import {
  hangingWord,
  opensRow,
  overflowingName,
  paddedElsewhere,
  separatorsVary,
  sharedSeparator,
} from './terms.ts'

const field = /^(?!Example|Default|See)[A-Z][a-z]+:\s(?=.)/

/** The column in which the second cell of `rows[at]` starts, if the line is a row of this run. */
export function columnBeside(
  rows: Row[],
  at: number,
  apart: boolean,
  { items, columns }: Progress,
): number | undefined {
  const row = rows[at] as Row
  const [, ...cells] = segmentsOf(row)
  const previous = items.at(-1)?.head
  if (isContentsLine(row, items)) return cells[0]?.column ?? columnAt(row, finalLinkAt(row))
  if (previous && findNoteLabel(row)) return undefined
  // A sentence that leads in to rows is none, though a word of it stands in their column.
  if (
    cells.length === 0 &&
    /^\p{Lu}\p{Ll}+ \p{Ll}.*:$/u.test(textOf(row)) &&
    rows[at + 1]?.level === row.level
  )
    return undefined
  // A label below a label, though the writer forgot to pad it.
  const label =
    previous &&
    !apart &&
    cells.length === 0 &&
    field.test(textOf(previous)) &&
    field.exec(textOf(row))
  if (label && previous.level === row.level && hasGap(previous)) return row.level + label[0].length
  // A gap that ends in a known column.
  const shared = cells.find(({ column }) => columns.has(column))
  const level = items.findLast(
    ({ head }, index) => head.level === row.level || index < items.length - 40,
  )
  const sameLevel = level?.head.level === row.level || isUnevenRow(rows, at, items.at(-1))
  if (shared && opensRow(row, shared.column) && (sameLevel || !apart || !previous))
    return cells[0]?.column
  // A gap that misses one by a slip of the hand.
  const own = cells[0]
  if (own?.wide && sameLevel && (columns.has(own.column - 1) || columns.has(own.column + 1)))
    if (opensRow(row, own.column, false) && !isProseBelow(rows, at)) return own.column
  // A cell that fills its column, and so leaves a single space.
  const filled = [...columns].find((column) => wordAt(row, column) >= 0 && opensRow(row, column))
  const hanging = hangingWord(rows, at)
  if (filled !== undefined && cells.length === 0 && isArgument(rows, at, filled)) return undefined
  if (filled !== undefined) {
    // After an empty line a word may stand in the column by chance, unless all rows are so spaced.
    const isSpaced = filled === hanging || (!isPacked(items) && !isProseBelow(rows, at))
    const isSentence =
      /^\p{Lu}\p{Ll}+ \p{Ll}/u.test(textOf(row)) &&
      cells.length === 0 &&
      row.text[wordAt(row, filled) - 2] !== ':'
    if (apart ? sameLevel && isSpaced : sameLevel || (!isSentence && !isProseBelow(rows, at)))
      return filled
  }
  // A name that overflows, above a line that hangs in the column.
  const below = rows[at + 1]
  if (sameLevel && below?.role === 'text' && below.level > row.level && columns.has(below.level)) {
    const overflow = cells.length === 0 ? overflowingName(row, below.level) : undefined
    if (overflow !== undefined) return overflow
    const [cell] = cells
    if (cell && opensRow(row, cell.column) && isMidSentence(row, below)) return cell.column
  }
  const squeezed = sameLevel && cells.length === 0 ? overflowAmongRows(rows, at, items) : undefined
  if (squeezed !== undefined) return squeezed
  // A new column counts only for a first row, or directly below another.
  if (previous && (apart || !sameLevel)) return undefined
  const wide = cells.find(({ wide }) => wide)
  if (wide && opensRow(row, wide.column, !previous && !isProseBelow(rows, at)))
    return cells[0]?.column
  const others = separatorsVary(rows, at)
    ? []
    : [rows[at + 1], previous, hasGap(row) ? nextAtLevel(rows, at) : undefined]
  const near = others.flatMap((other) => sharedSeparator(row, other) ?? [])
  const narrow = cells[0]?.column
  const isRow = narrow !== undefined && opensRow(row, narrow) && (previous || isNameAlone(rows, at))
  return paddedElsewhere(rows, at) ?? hanging ?? near[0] ?? (isRow ? narrow : undefined)
}

/** One word that stands in the column by chance, above a description that starts there. */
function isArgument(rows: Row[], at: number, column: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (next?.role !== 'text' || next.level !== column || !/^[\p{Lu}\p{Lo}]/u.test(textOf(next)))
    return false
  return /^[a-z]\w*$/.test(row.text.slice(wordAt(row, column), row.textEnd))
}

/** A name that overflows, between two rows that open with the same sign as it does. */
function overflowAmongRows(rows: Row[], at: number, items: Item[]): number | undefined {
  const [row, above, next] = [rows[at] as Row, items.at(-1), rows[skipRole(rows, at + 1, 'blank')]]
  const sign = row.text.charAt(row.from)
  if (!above?.beside || next?.role !== 'text' || next.level !== row.level || !hasGap(next))
    return undefined
  const isAlike = [above.head, next].every(({ text, from }) => text[from] === sign)
  return isAlike && /[^\p{L}\d]/u.test(sign) ? overflowingName(row, above.beside) : undefined
}

/** The next line that does not hang below `rows[at]`, if it has a gap too. */
function nextAtLevel(rows: Row[], at: number): Row | undefined {
  const { level } = rows[at] as Row
  if (rows[at + 1]?.role === 'text' && rows[at + 1]?.level === level) return undefined
  const next = rows.slice(at + 1, at + 9).find((row) => row.role === 'text' && row.level <= level)
  return next && hasGap(next) ? next : undefined
}

/** A link or the like, two spaces before a short text that no line carries on. */
function isNameAlone(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  const next = rows[at + 1]
  const ends = next?.role !== 'text' || next.level > row.level || hasGap(next)
  return ends && /^(?:\|\S+\||`\S+`|<\S+>) {2}/.test(textOf(row))
}

/** Whether a line of running text follows at the same indent, as it does in a paragraph. */
function isProseBelow(rows: Row[], at: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (next?.role !== 'text' || next.level !== row.level || hasGap(next)) return false
  const goesOn = hasGap(row)
    ? columnAt(row, row.textEnd) > 64 && /^\p{Ll}+[ ,.]/u.test(textOf(next))
    : wasWrapped(row, next)
  return goesOn && !hangs(rows, at + 1)
}

function hangs(rows: Row[], at: number): boolean {
  const next = rows[at + 1]
  return next?.role === 'text' && next.level > (rows[at] as Row).level
}
