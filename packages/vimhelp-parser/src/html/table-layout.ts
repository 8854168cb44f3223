/** What a table's cells say about its columns: which hold prose, and how much room they need. */
import type { PhrasingContent, Table, TableCell } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import { countWords } from '../help/count-words.ts'
import { displayWidth } from '../help/width.ts'

export interface Cell {
  node: TableCell
  /** Its nodes, less the tags that end it. */
  words: PhrasingContent[]
  text: string
  /** In characters. */
  width: number
}

export interface Column {
  /** Whether it holds words. The others hold what is typed, in monospace. */
  prose: boolean
  /** In characters. A cell that is wider wraps. */
  width: number
  /** The widest of the usual cells. Where there is room, a wider one gets a line to itself. */
  usual: number
}

export interface TableLayout {
  header: Cell[]
  rows: Cell[][]
  columns: Column[]
  /** Titles, each with a link at the end of its line. */
  isContents: boolean
}

const widestColumn = 36
/** A column grows to this width for even one cell. */
export const narrowColumn = 16
const leastUsual = 12
const manyRows = 30
/** The characters that a phone shows in a line. */
export const phoneWidth = 43

/** The nodes of a cell or a paragraph, less the tags that end it. */
export function wordsOf({ children }: Pick<TableCell, 'children'>): PhrasingContent[] {
  const isFiller = (node: PhrasingContent): boolean =>
    (node.type === 'helpTag' && !node.data?.helpWord) ||
    (node.type === 'text' && /^ *$/.test(node.value))
  return children.slice(0, children.findLastIndex((node) => !isFiller(node)) + 1)
}

function cellOf(node: TableCell): Cell {
  const words = wordsOf(node)
  const text = textOf(words)
  return { node, words, text, width: displayWidth(text) }
}

/** Whether a cell has only empty ones after it, through which it may run on as in the source. */
export function endsRow(row: Cell[], at: number): boolean {
  return at < row.length - 1 && row.every(({ width }, index) => index <= at || width === 0)
}

export function tableLayout({ children }: Table): TableLayout {
  const [header = [], ...rows] = children.map((row) => row.children.map(cellOf))
  const count = rows.reduce((most, { length }) => Math.max(most, length), header.length)
  const columns = Array.from({ length: count }, (_, at) => columnOf(header, rows, at, count))
  // Short values are set like those beside them.
  const [before, end] = columns.slice(-2)
  if (count > 3 && end && !before?.prose && end.width <= leastUsual) end.prose = false
  // The values of fields such as "Name:" are all set alike.
  if (
    end &&
    count === 2 &&
    rows.every(([name]) => /^\p{Lu}\p{Ll}[\p{L} ]*:$/u.test(name?.text ?? '')) &&
    !rows.some((row) => /^[:'"<]|[=(]/.test(row[1]?.text ?? ''))
  )
    end.prose = true
  // "Old text" and "New text" hold the same kind of thing.
  const [noun, ...nouns] = header.map(({ text }) => / (\S+)$/.exec(text)?.[1])
  if (noun && noun === nouns.at(-1)) for (const column of columns) column.prose = false
  const links = rows.filter((row) => isLink(row[count - 1]))
  const titles = rows.filter(
    (row) =>
      /^(?:[\d.]+ |- )?[^\s:<|'"]/.test(row[count - 2]?.text ?? '') && !isLink(row[count - 2]),
  )
  const isContents =
    (count === 2 || (count === 3 && (columns[0]?.width ?? 0) <= 6)) &&
    header.every(({ width }) => width === 0) &&
    Math.min(links.length, titles.length) > rows.length * 0.7
  if (isContents) for (const column of columns) column.prose = true
  return { header, rows, columns, isContents }
}

function columnOf(header: Cell[], rows: Cell[][], at: number, count: number): Column {
  const isLast = at === count - 1
  const filled = rows.filter((row) => row[at]?.width)
  // A cell that ends its row may run on, and then widens its column only by a little.
  const widthOf = (row: Cell[]): number => row[at]?.width ?? 0
  const room = filled.reduce(
    (most, row) => (endsRow(row, at) ? most : Math.max(most, widthOf(row))),
    0,
  )
  const cells = filled
    .filter((row) => room === 0 || widthOf(row) <= room + 4)
    .map((row) => row[at] as Cell)
  const title = header[at]?.text.split(' ').map(displayWidth) ?? []
  const widths = [...cells.map(({ width }) => width), ...title].sort((a, b) => a - b)
  const widest = widths.at(-1) ?? 0
  const worded = cells.filter(({ text }) => readsAsWords(text, isLast)).length
  // Single words may be values, and monospace is never wrong.
  const hasPhrases =
    cells.filter(({ text }) => /[ \u3040-\u9fff]/.test(text)).length > cells.length / 4
  const prose = hasPhrases && worded > cells.length * (isLast ? 0.3 : 0.6)
  if (isLast) return { prose, width: widest, usual: widest }
  const fair =
    rows.length > manyRows || count > 2 ? Math.max(narrowColumn, usualWidth(widths)) : widest
  const width = Math.max(longestWord(cells), Math.min(widest, widestColumn, fair))
  return { prose, width, usual: usualOf(rows, at) }
}

/** Cells that the source gives a line of their own do not count, nor do a few among many. */
function usualOf(rows: Cell[][], at: number): number {
  const lineOf = (cell: Cell | undefined): number | undefined => cell?.node.position?.start.line
  const widths = rows.flatMap((row) => {
    const next = row.find(({ node }, index) => index > at && node.children.length > 0)
    return next && lineOf(row[at]) === lineOf(next) ? (row[at]?.width ?? []) : []
  })
  widths.sort((a, b) => a - b)
  return Math.max(leastUsual, rows.length > manyRows ? usualWidth(widths) : (widths.at(-1) ?? 0))
}

/** The widest of sorted widths, but for a few that stand far out. */
export function usualWidth(widths: number[]): number {
  const most = widths[Math.floor((widths.length - 1) * 0.9)] ?? 0
  return widths.findLast((width) => width <= most + 6) ?? 0
}

/** Up to a phone's line, a column grows rather than break a word. */
export function longestWord(cells: Cell[]): number {
  const words = cells.flatMap(({ text }) => text.match(/[!-~]{17,}/g) ?? [])
  return Math.min(
    phoneWidth,
    words.reduce((most, word) => Math.max(most, word.length), 0),
  )
}

function isLink(cell: Cell | undefined): boolean {
  const first = cell?.words.length === 1 ? cell.words[0] : undefined
  return (first?.type === 'link' ? first.children[0] : first)?.type === 'helpLink'
}

/** One plain word is a description in the last column, and a name in any other. */
export function readsAsWords(text: string, isLast: boolean): boolean {
  if (isLast)
    return (
      countWords(text, 3) >= (/^[:"'<\\]|^\S+\(|\);?$(?<=^\w+ \(\S*\);?)/.test(text) ? 3 : 1) ||
      /^[A-Z]{3,} [A-Z]/.test(text)
    )
  return (
    /^(?:[\d.]+ )?[\p{L}]/u.test(text) &&
    !/^\S*[({_<]/.test(text) &&
    countWords(text.replace(/\b\w\b|\bor\b/g, ''), 2) === 2
  )
}
