/** Lines that a sentence sets in to show them. Their words may look like prose, but do not run on. */
import { fullWidth, isOpenEnded, startsInLowerCase, widthWithNextWord } from './line-signs.ts'
import { type Row, textOf } from './rows.ts'
import { endsInColon, endsSentence, findListMarker } from './shapes.ts'

/** The search for the first and the last line goes no further than this. */
const reach = 12

/**
 * Whether `rows[at]` is one of three or more lines that are set in below a colon, of which none
 * fills its line, ends a sentence or stops where one must go on.
 */
export function isListed(rows: Row[], at: number): boolean {
  const { level } = rows[at] as Row
  const isAlike = (row: Row | undefined): boolean => row?.role === 'text' && row.level === level
  let [start, end] = [at, at + 1]
  while (start > at - reach && isAlike(rows[start - 1])) start--
  const lead = rows[start - 1]
  if (lead?.role !== 'text' || lead.level >= level || !endsInColon(lead)) return false
  while (end < at + reach && isAlike(rows[end])) end++
  const lines = rows.slice(start, end)
  const standsAlone = (row: Row, index: number): boolean => {
    const next = lines[index + 1]
    const isSentence = endsSentence(row) && !textOf(row).endsWith('"')
    if (isSentence || isOpenEnded(row) || !startsInLowerCase(row)) return false
    return !next || widthWithNextWord(row, next) <= fullWidth
  }
  return lines.length >= 3 && lines.every(standsAlone)
}

/** Whether `rows[at]` is code or output amid a Japanese sentence, which a particle takes up below. */
export function interruptsSentence(rows: Row[], at: number): boolean {
  const [above, row, next] = [rows[at - 1], rows[at] as Row, rows[at + 1]]
  if (above?.role !== 'text' || next?.role !== 'text' || above.left > 0) return false
  if (next.level !== above.level || row.level < above.level + 2) return false
  if (endsSentence(row) || findListMarker(above) || widthWithNextWord(row, next) > 60) return false
  return /^[とのをがにで]/.test(textOf(next)) && !/[\u3040-\u9fff]/.test(textOf(row))
}
