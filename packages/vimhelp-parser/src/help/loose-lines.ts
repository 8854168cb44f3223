/**
 * Lines that are neither a paragraph nor aligned: phrases, links or addresses, one to a line. They
 * keep their breaks and indents, but each may wrap.
 */
import type { Paragraph } from 'mdast'
import { countWords } from './count-words.ts'
import { interruptsSentence } from './displayed.ts'
import { wasWrapped } from './line-ends.ts'
import { followsPattern, isChart, isSourceLine } from './patterns.ts'
import { spanOfNodes } from './phrases.ts'
import { brokenLines, oneLine } from './phrasing.ts'
import { type Row, textOf } from './rows.ts'
import type { Reading, Scope } from './scope.ts'
import { findWideGap, isDrawn } from './shapes.ts'

const reference = /\|[^\s|*"]+\||\w:\/\/\S|(?<!\S)`[^`]+`|^["'][\w-]+["']$|^www\.|@\w+\.\w/
const typed = /^[:$/#]|^\S+\(.*\)$|[{;\\]$| [=|] |^[a-z]+!? .*\w[+-]?=\S/

function readsAsText(row: Row): boolean {
  const text = textOf(row).slice(0, 400)
  if (typed.test(text)) return countWords(text, 7) === 7
  const words = countWords(text, 12)
  return (
    reference.test(text) ||
    /^\p{Lu}\p{Ll}+(?: \p{Ll}+)?:\s?\S/u.test(text) ||
    (words >= 2 && words >= Math.min(24, text.split(' ').length) / 2)
  )
}

export function readLines({ rows, margin }: Scope, at: number, end: number): Reading | undefined {
  const taken = rows.slice(at, end)
  const lines = taken.filter(({ role }) => role === 'text')
  const hasColumns = (row: Row): boolean =>
    row.mark !== '' ||
    isDrawn(row) ||
    findWideGap(row) !== undefined ||
    /\u3000|\u00a0{2}/.test(row.text)
  if (taken.some(hasColumns) || lines.some(isSourceLine) || isChart(rows, at)) return undefined
  const leadsIn =
    rows[end]?.role !== 'text' &&
    lines.length === 1 &&
    /^\p{L}\p{Ll}+[:.]?$/u.test(textOf(lines[0] as Row))
  const isRemark = lines.length === 1 && /^\S+ \([\p{L} ]+\)$/u.test(textOf(lines[0] as Row))
  const flush = lines.every((row) => row.level <= margin && !typed.test(textOf(row).slice(0, 400)))
  if (!flush && !leadsIn && !isRemark && lines.filter(readsAsText).length < lines.length / 2)
    return undefined
  const patterned = new Set(
    taken.filter(
      (_, index) => followsPattern(rows, at + index) || interruptsSentence(rows, at + index),
    ),
  )
  const joins = (row: Row, next: Row): boolean =>
    next.role === 'tags' || (!patterned.has(next) && wasWrapped(row, next))
  const groups: Row[][] = []
  for (const [index, row] of taken.entries()) {
    const [open, above] = [groups.at(-1), taken[index - 1]]
    const goesOn = row.role === 'tags' || row.level === open?.[0]?.level
    if (open && above && (goesOn || joins(above, row))) open.push(row)
    else groups.push([row])
  }
  const least = (lines[0] ?? taken[0])?.level ?? margin
  const blocks = groups.map((group): Paragraph => {
    const children = brokenLines(group, joins, oneLine)
    const paragraph: Paragraph = { type: 'paragraph', children, position: spanOfNodes(children) }
    const { level, left } = group[0] as Row
    if (level > least && left === 0) paragraph.data = { helpIndent: level - least }
    return paragraph
  })
  return { blocks, end }
}
