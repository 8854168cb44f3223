/** A table as GitHub's Markdown has it: a line for each row, so a break in a cell is a `<br>`. */
import type { Table, TableCell } from 'mdast'
import type { Context } from './context.ts'
import { trimSpaces, writePhrasing } from './phrasing.ts'

const rules = { left: ':--', center: ':-:', right: '--:', none: '---' }

export function writeTable({ children: rows, align }: Table, context: Context): string {
  const width = rows.reduce((most, row) => Math.max(most, row.children.length), 1)
  const columns = Array.from({ length: width }, (_, at) => at)
  const line = (cell: (at: number) => string): string => `| ${columns.map(cell).join(' | ')} |`
  const inCell = { ...context, inCell: true }
  const [header = '', ...body] = rows.map((row) =>
    line((at) => writeCell(row.children[at], inCell)),
  )
  return [header, line((at) => rules[align?.[at] ?? 'none']), ...body].join('\n')
}

function writeCell(cell: TableCell | undefined, context: Context): string {
  const indent = '&ensp;'.repeat(Math.min(cell?.data?.helpIndent ?? 0, 16))
  const text = writePhrasing(cell?.children ?? [], context)
  const line = /[\n|]/.test(text) ? text.replaceAll('\n', ' ').replaceAll('|', '\\|') : text
  return indent + trimSpaces(line)
}
