/** What a table's cells say about its columns: which hold prose, and how much room they need. */
import type { PhrasingContent, Table, TableCell, TableRow } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import { countWords } from '../help/count-words.ts'
import { displayWidth } from '../help/width.ts'

export interface Column {
  /** Whether it holds words. The others hold what is typed, in monospace. */
  prose: boolean
  /** In characters. A cell that is wider wraps. */
  width: number
  /** The widest of the usual cells. Where there is room, a wider one gets a line to itself. */
  usual: number
}

export interface TableLayout {
  columns: Column[]
  /** Titles, each with a link at the end of its line. */
  isContents: boolean
  /** Whether the columns need more room than a phone has. */
  stacks: boolean
  /** The width that the first column keeps in a stacked row, so that the second lines up; or 0. */
  stackedLead: number
  /** Whether the words are in the middle, between a short name and a short remark. */
  wrapsMiddle: boolean
  /** Two tables of two columns, side by side. */
  isDoubled: boolean
  /** Whether a stacked cell needs its column's title to be understood. */
  needsLabels: boolean
}

const widestColumn = 36
/** A column grows to this width for even one cell. */
const narrowColumn = 16
const leastUsual = 12
const manyRows = 30
/** The characters that a phone shows in a line, and the least that are worth wrapping prose in. */
const phoneWidth = 43
const leastProse = 24

/** A cell's nodes, less the tags that end it. */
export function wordsOf({ children }: TableCell): PhrasingContent[] {
  const isFiller = (node: PhrasingContent): boolean =>
    (node.type === 'helpTag' && !node.data?.helpWord) ||
    (node.type === 'text' && /^ *$/.test(node.value))
  return children.slice(0, children.findLastIndex((node) => !isFiller(node)) + 1)
}

export function tableLayout({ children: [header, ...rows] }: Table): TableLayout {
  const count = rows.reduce(
    (most, row) => Math.max(most, row.children.length),
    header?.children.length ?? 0,
  )
  const cellsOf = (at: number): PhrasingContent[][] =>
    rows
      .flatMap(({ children }) => (children[at] ? [wordsOf(children[at])] : []))
      .filter(({ length }) => length > 0)
  const columns = Array.from({ length: count }, (_, at): Column => {
    const texts = cellsOf(at).map((nodes) => textOf(nodes))
    const title = textOf(header?.children[at]).split(' ')
    const isLast = at === count - 1
    const widths = [...texts, ...title].map(displayWidth).sort((a, b) => a - b)
    const widest = widths.at(-1) ?? 0
    const width = isLast
      ? widest
      : Math.max(
          longestWord(texts),
          Math.min(
            widest,
            widestColumn,
            rows.length > manyRows || count > 2
              ? Math.max(narrowColumn, usualWidth(widths))
              : widest,
          ),
        )
    const worded = texts.filter((text) => readsAsWords(text, isLast)).length
    // Single words may be values, and monospace is never wrong.
    const hasPhrases =
      texts.filter((text) => /[ \u3040-\u9fff]/.test(text)).length > texts.length / 4
    return {
      prose: hasPhrases && worded > texts.length * (isLast ? 0.4 : 0.6),
      width,
      usual: isLast ? width : usualOf(rows, at),
    }
  })
  // "Old text" and "New text" hold the same kind of thing.
  const [noun, ...nouns] = header?.children.map((cell) => / (\S+)$/.exec(textOf(cell))?.[1]) ?? []
  if (noun && noun === nouns.at(-1)) for (const column of columns) column.prose = false
  const links = cellsOf(count - 1).filter(isLink).length
  const titles = cellsOf(count - 2).filter(
    (nodes) => /^(?:[\d.]+ |- )?[^\s:<|'"]/.test(textOf(nodes)) && !isLink(nodes),
  )
  const isContents =
    (count === 2 || (count === 3 && (columns[0]?.width ?? 0) <= 6)) &&
    !textOf(header) &&
    Math.min(links, titles.length) > rows.length * 0.7
  if (isContents) for (const column of columns) column.prose = true
  const last = columns.at(-1)
  const lead = columns.slice(0, -1).reduce((sum, { width }) => sum + width + 2, 0)
  const [first, second] = columns
  const wrapsMiddle =
    count === 3 &&
    second?.prose === true &&
    (first?.width ?? 0) + widestText(rows, 2) <= narrowColumn
  const stacks = !wrapsMiddle && lead + Math.min(last?.width ?? 0, leastProse) > phoneWidth
  const needsLabels =
    stacks && count > 2 && textOf(header) !== '' && !(last?.prose && last.width > leastProse)
  const names = header?.children.map((cell) => textOf(cell)) ?? []
  const isDoubled = count === 4 && names[0] !== '' && names[0] === names[2] && names[1] === names[3]
  const firstWidth = Math.max(first?.width ?? 0, displayWidth(names[0] ?? ''))
  const sharesLine = stacks && count > 2 && !needsLabels && !isDoubled && !second?.prose
  const fits = lead - (first?.width ?? 0) + firstWidth <= phoneWidth
  const stackedLead = sharesLine && fits ? firstWidth : 0
  return {
    columns,
    isContents,
    stacks,
    stackedLead,
    wrapsMiddle,
    isDoubled,
    needsLabels: needsLabels && !isDoubled,
  }
}

/** Tags included. */
function widestText(rows: TableRow[], at: number): number {
  return rows.reduce((most, row) => Math.max(most, displayWidth(textOf(row.children[at]))), 0)
}

/** Cells that the source gives a line of their own do not count, nor do a few among many. */
function usualOf(rows: TableRow[], at: number): number {
  const widths = rows.flatMap(({ children }) => {
    const [cell, next] = [children[at], children.slice(at + 1).find((other) => other.children[0])]
    const isBeside = cell && next && cell.position?.start.line === next.position?.start.line
    return isBeside ? displayWidth(textOf(cell)) : []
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
function longestWord(texts: string[]): number {
  const words = texts.flatMap((text) => text.match(/[!-~]{17,}/g) ?? [])
  return Math.min(
    phoneWidth,
    words.reduce((most, word) => Math.max(most, word.length), 0),
  )
}

function isLink(nodes: PhrasingContent[]): boolean {
  const [first] = nodes
  return (
    nodes.length === 1 && (first?.type === 'link' ? first.children[0] : first)?.type === 'helpLink'
  )
}

/** One plain word is a description in the last column, and a name in any other. */
function readsAsWords(text: string, isLast: boolean): boolean {
  if (isLast)
    return (
      countWords(text, 3) >= (/^[:"'<\\]|^\S+\(/.test(text) ? 3 : 1) ||
      /^[A-Z]{3,} [A-Z]/.test(text)
    )
  return (
    /^(?:[\d.]+ )?[\p{L}]/u.test(text) &&
    !/^\S*[({_<]/.test(text) &&
    countWords(text.replace(/\b\w\b|\bor\b/g, ''), 2) === 2
  )
}
