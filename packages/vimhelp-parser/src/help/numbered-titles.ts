/**
 * Numbered lines at the margin with no rule above them. Those that count up together are all
 * titles or none, so that one with a tag is not a heading while the next is an item of a list.
 */
import { countWords } from './count-words.ts'
import { widthWithNextWord } from './line-signs.ts'
import { columnAt, hasTrailingTags, type Row, textOf } from './rows.ts'
import { skipRole } from './scope.ts'
import { finalLinkAt } from './series/cells.ts'
import { endsSentence, findListMarker, findWideGap, isDrawn, ruleOf } from './shapes.ts'

interface Numbered {
  at: number
  /** The index of the first row after the title, which a long question takes several for. */
  end: number
  /** "8." for 8.1, and nothing for a plain number. */
  prefix: string
  number: number
  tagged: boolean
  isTitle: boolean
}

const numbering = /^((?:\d{1,3}\.)*?)(\d{1,3}|(?<=\.)[xX])(?:\.|(?<=\.\w+))(?:[ \t]+|$)/
const longestQuestion = 6

/** For each such line, where its title ends, or -1 if it is none. */
export function numberedTitles(rows: Row[], from: number): Map<number, number> {
  const series: Numbered[][] = []
  const open = new Map<string, Numbered[]>()
  for (let at = from; at < rows.length; at++) {
    const line = numberedAt(rows, at)
    if (!line) continue
    const members = open.get(line.prefix)
    if (members && line.number > (members.at(-1) as Numbered).number) members.push(line)
    else {
      series.push([line])
      open.set(line.prefix, series.at(-1) as Numbered[])
    }
  }
  const titles = new Map<number, number>()
  for (const members of series) {
    const fitting = members.filter(({ isTitle }) => isTitle)
    const dotted = members[0]?.prefix !== ''
    const isAsked = ({ end }: Numbered): boolean => /[?？]$/.test(textOf(rows[end - 1] as Row))
    const named = fitting.some((line) => line.tagged || (members.length > 1 && isAsked(line)))
    const areTitles = dotted
      ? fitting.length > members.length / 2 && (named || fitting.length > 1)
      : named && fitting.length >= members.length * 0.8
    for (const { at, end, isTitle } of members)
      titles.set(at, areTitles && (isTitle || rows[end]?.role === 'blank') ? end : -1)
  }
  return titles
}

function numberedAt(rows: Row[], at: number): Numbered | undefined {
  const row = rows[at] as Row
  if (row.role !== 'text' || row.indent > 1 || row.mark || row.textEnd > 200) return undefined
  const match = /\d/.test(row.text.charAt(row.from)) && numbering.exec(textOf(row))
  const above = rows[at - 1]
  if (!match || above?.role === 'text' || ruleOf(rows[at + 1])) return undefined
  if (above?.role === 'example' && above.from < above.to) return undefined
  const [whole, prefix = '', number] = match
  const textAt = row.from + whole.length
  if (findWideGap(row, textAt) || isDrawn(row) || (!prefix && textAt >= row.textEnd))
    return undefined
  let end = at + 1
  while (end < at + longestQuestion && goesOn(rows, end)) end++
  const next = rows[skipRole(rows, end, 'tags')]
  const last = rows[end - 1] as Row
  const isQuestion = /[?？]$/.test(textOf(last))
  const alone = next?.role !== 'text' && next?.role !== 'example'
  const isShort = end === at + 1 && columnAt(row, row.textEnd) < 64 && !/[.,;。]$/.test(textOf(row))
  const tagged = hasTrailingTags(row) || above?.role === 'tags'
  const flush = next?.role === 'text' && next.level <= 1 && !/^[\p{Ll}\d]/u.test(textOf(next))
  const isPhrase = end === at + 1 && !endsSentence(row) && countWords(textOf(row), 14) < 14
  const isTitle =
    finalLinkAt(row) < 0 &&
    (alone ? isQuestion || isShort || isPhrase || (tagged && prefix !== '') : flush && isShort)
  return { at, end, prefix, number: Number(number) || 0, tagged, isTitle }
}

/** A title takes a further line only if that hangs below a nearly full one, or ends its question. */
function goesOn(rows: Row[], at: number): boolean {
  const [above, row] = [rows[at - 1] as Row, rows[at]]
  if (row?.role !== 'text' || row.level <= 1 || findListMarker(row)) return false
  const isWrapped = widthWithNextWord(above, row) > 56 || /[?？]$/.test(textOf(row))
  return isWrapped && !endsQuestion(rows, at)
}

/** What is indented below a whole question is its answer. */
function endsQuestion(rows: Row[], at: number): boolean {
  return /[?？]$/.test(textOf(rows[at - 1] as Row)) && rows[at + 1]?.role === 'text'
}
