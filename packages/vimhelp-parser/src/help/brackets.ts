/** Brackets that open on one line and close on another. What they enclose is one piece of code. */
import { countWords } from './count-words.ts'
import { hasTrailingTags, type Row, textOf } from './rows.ts'

const mostEnclosed = 100

/** A line that only closes brackets. */
export function isClosingLine(row: Row): boolean {
  return row.textEnd - row.from <= 8 && /^`?[)\]}]+[,;]?`?$/.test(textOf(row))
}

/** The end of code that `rows[at]` opens with a bracket and a line at its indent closes; or -1. */
export function bracketedEnd(rows: Row[], at: number): number {
  const first = rows[at] as Row
  if (first.role !== 'text' || !'{[('.includes(first.text.charAt(first.to - 1))) return -1
  if (first.left > 0 || first.mark || countWords(textOf(first), 3) === 3) return -1
  // A fold marker encloses any text.
  if (first.text.endsWith('{{{', first.to)) return -1
  for (let index = at + 1; index < at + mostEnclosed; index++) {
    const row = rows[index]
    if (row?.role === 'blank') continue
    if (row?.role !== 'text' || hasTrailingTags(row)) break
    if (row.level > first.level) continue
    if (index === at + 1 || row.level < first.level || !isClosingLine(row)) break
    // Code at the margin ends an example before it starts, which leaves the `<` over.
    return rows[index + 1]?.text.trim() === '<' ? index + 2 : index + 1
  }
  return -1
}
