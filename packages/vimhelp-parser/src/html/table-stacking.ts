/** How a table is shown on a phone, whose line may be too short for its columns. */
import { toString as textOf } from 'mdast-util-to-string'
import { displayWidth } from '../help/width.ts'
import {
  endsRow,
  longestWord,
  narrowColumn,
  phoneWidth,
  type TableLayout,
  usualWidth,
} from './table-layout.ts'

export type Stacking =
  /** The columns fit, with the last one wrapped, or else the one in the middle. */
  | { name: 'fits' | 'wraps-middle' }
  /** Two tables of two columns, side by side, become one. */
  | { name: 'doubled' }
  /** Each cell has a line of its own, and its column's title before it. */
  | { name: 'labelled' }
  /** The last cell goes below the others. Those keep `widths`, if that lets them line up. If
   * not, a short cell may end their line. */
  | { name: 'stacks'; widths: number[]; endsShort?: boolean }

/** The fewest characters that are worth wrapping prose in. */
const leastProse = 24
/** The style sheet has a rule for each of these columns. */
const mostLinedUp = 5

/** `inset` is what the lists and entries around the table take of a line, in characters. */
export function stackingOf(layout: TableLayout, inset: number): Stacking {
  const { header, rows, columns, isContents } = layout
  if (isContents) return fitsTitles(layout) ? { name: 'fits' } : { name: 'stacks', widths: [] }
  const [first, second] = columns
  const last = columns.at(-1)
  const count = columns.length
  if (count === 3 && second?.prose) {
    const third = rows.reduce((most, row) => Math.max(most, displayWidth(textOf(row[2]?.node))), 0)
    if ((first?.width ?? 0) + third <= narrowColumn + 4) return { name: 'wraps-middle' }
  }
  const lead = columns.slice(0, -1).reduce((sum, { width }) => sum + width + 2, 0)
  const word = longestWord(rows.flatMap((row) => row[count - 1] ?? []))
  const needed = Math.max(Math.min(last?.width ?? 0, leastProse), last?.prose ? word * 1.1 : word)
  if (lead + needed <= phoneWidth - Math.max(0, inset - 2)) return { name: 'fits' }
  const names = header.map(({ text }) => text)
  if (count === 4 && names[0] !== '' && names[0] === names[2] && names[1] === names[3])
    return { name: 'doubled' }
  const isDescribed = last?.prose && last.width > leastProse
  if (count > 2 && names.some(Boolean) && !isDescribed) return { name: 'labelled' }
  if (count === 2 || second?.prose) return { name: 'stacks', widths: [] }
  const widths = leadWidths(layout)
  const endsShort = widths.length === 0 && (columns.at(-2)?.usual ?? 0) <= narrowColumn
  return { name: 'stacks', widths, endsShort }
}

/** Proportional type is wider than monospace, and a link is a little smaller. */
function fitsTitles({ rows }: TableLayout): boolean {
  const tooWide = rows.filter(
    (row) =>
      row.reduce((sum, { width, node }) => sum + width + 1 + (node.data?.helpIndent ?? 0), 0) >
      phoneWidth - 1,
  )
  return tooWide.length <= rows.length / 4
}

/** The columns before the last, as wide as all their cells or else the usual ones; or none. */
function leadWidths({ header, rows, columns }: TableLayout): number[] {
  const sorted = columns
    .slice(0, -1)
    .map((_, at) =>
      rows
        .flatMap((row) => (row[at]?.width && !endsRow(row, at) ? row[at].width : []))
        .sort((a, b) => a - b),
    )
  const choices = [sorted.map((own) => own.at(-1) ?? 0), sorted.map(usualWidth)].map((widths) =>
    widths.map((width, at) => Math.max(width, header[at]?.width ?? 0)),
  )
  const fits = (widths: number[]): boolean =>
    widths.length <= mostLinedUp &&
    widths.reduce((sum, width) => sum + width + 1.5, -1.5) <= phoneWidth
  return choices.find(fits) ?? []
}
