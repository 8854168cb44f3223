/** Which piece of one line goes into which column. */
import { countWords } from '../count-words.ts'
import { columnAt, type Row } from '../rows.ts'
import { divide, finalLinkAt, isClosed, type Segment, textIn, wordAt } from './cells.ts'

export function nearest(columns: number[], column: number): number {
  const distances = columns.map((other) => Math.abs(other - column))
  return distances.indexOf(Math.min(...distances))
}

/** One segment or none for each column, from `first` on. */
export function place(
  line: Row,
  segments: Segment[],
  columns: number[],
  first: number,
  isHeader = false,
): (Segment | undefined)[] {
  const last = columns.length - 1
  const cells: (Segment | undefined)[] = columns.map(() => undefined)
  let at = first
  const pieces = withHiddenCut(line, segments, columns[first + 1])
  // A line with a piece for each column has them in order, however unevenly they are set.
  const isFull =
    first === 0 &&
    pieces.length === columns.length &&
    pieces.slice(0, -1).every(({ column }) => column !== columns[last])
  if (
    isFull &&
    !isHeader &&
    pieces.every(({ column }, index) => Math.abs(column - (columns[index] as number)) <= 4)
  )
    return pieces
  for (const [index, segment] of pieces.entries()) {
    const open = cells[at]
    const left = pieces.length - index
    if (open && at < last) {
      const own = nearest(columns, segment.column)
      const pushed = open.end >= (columns[at + 1] as number) && left >= last - at
      // Within a cell's own width, a gap parts cells only if too few are left for the columns.
      const isInner = own <= at && (left > last - at || segment.column < (columns[at] as number))
      if (!isInner) at = pushed ? at + 1 : Math.max(own, at + 1)
    }
    const cell = cells[at]
    cells[at] = cell ? { ...cell, to: segment.to, end: segment.end } : segment
  }
  for (let empty = first + 1; empty <= last; empty++) {
    const before = cells[empty - 1]
    if (cells[empty] || !before) continue
    // A number that is set flush right may start left of its column.
    const number = / \d+$/.exec(textIn(line, before))
    if (
      number &&
      !isHeader &&
      empty < last &&
      Math.abs(before.end - (columns[empty] as number)) <= 2
    ) {
      ;[cells[empty - 1], cells[empty]] = divide(line, before, before.from + number.index + 1)
      continue
    }
    if (before.end < (columns[empty] as number)) continue
    // A column as narrow as a count's cannot hold it: the text is the next column's.
    if (
      empty > 1 &&
      empty < last &&
      (columns[empty] as number) - (columns[empty - 1] as number) <= 3 &&
      !isHeader
    ) {
      ;[cells[empty - 1], cells[empty]] = [undefined, before]
      continue
    }
    const cut = overflowAt(
      line,
      before,
      columns[empty] as number,
      cells.slice(empty + 1).find(Boolean),
      isHeader,
    )
    if (cut > 0) [cells[empty - 1], cells[empty]] = divide(line, before, cut)
  }
  return cells
}

/** The first cell ends at a word that starts right in the next column, if its own gap lies far beyond. */
function withHiddenCut(line: Row, segments: Segment[], column = 0): Segment[] {
  const [first, second] = segments
  const at = first && second && second.column > column + 12 ? wordAt(line, column) : -1
  if (!first || at <= first.from || at >= first.to || /\s\S/.test(line.text.slice(first.from, at)))
    return segments
  return [...divide(line, first, at), ...segments.slice(1)]
}

/** Where a cell that runs into the next column ends, if what follows a single space is that column's. */
function overflowAt(
  line: Row,
  cell: Segment,
  column: number,
  following: Segment | undefined,
  isHeader: boolean,
): number {
  const text = textIn(line, cell)
  // A quoted name that fills its column leaves no space at all.
  const filled = /^'\w+'(?=[-+&] )/.exec(text)?.[0].length
  if (filled && cell.column + filled === column) return cell.from + filled
  const link = finalLinkAt(line)
  if (link > cell.from && cell.to === line.textEnd && Math.abs(columnAt(line, link) - column) <= 1)
    return link
  for (const { index, 0: blanks } of text.matchAll(
    / +|(?<=[)\]}]|\S\|)(?=\p{Lu}\p{Ll}|[\u4e00-\u9fff])/gu,
  )) {
    const at = cell.from + index + blanks.length
    const reached = columnAt(line, at)
    if (reached < column - (isHeader ? 3 : 0)) continue
    const [before, after] = [text.slice(0, index), text.slice(index)]
    if (!isClosed(before) || (blanks === '' && text.includes('*'))) return -1
    if (isHeader) return at
    const isArgument = /^ [[{<]\S*$/.test(after) && /^:\w+$/.test(before)
    if (reached === column && isArgument) return -1
    if (reached === column) return following || !/^ ?[[{<]\S*$/.test(after) ? at : -1
    const isName = !before.includes(' ') || /[)'|}\]>]$/.test(before)
    const isCell = following !== undefined || countWords(after, 3) === 3
    if (reached === column + 1 && countWords(after, 3) === 3 && countWords(before, 1) === 0)
      return at
    return isName && isCell && countWords(before, 2) < 2 ? at : -1
  }
  return -1
}
