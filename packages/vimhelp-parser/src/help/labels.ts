/** A line that names the part of an entry below it, such as "Parameters: ~". */
import type { Paragraph } from 'mdast'
import { countWords } from './count-words.ts'
import { isDrawing, isTableRule } from './drawings.ts'
import { setIn } from './indents.ts'
import { readParameters } from './parameters.ts'
import { flowing } from './phrasing.ts'
import { between, type Row, spanOf, textOf } from './rows.ts'
import { type BlockReader, bodyEnd, type Scope } from './scope.ts'
import { opensLongTitle } from './series/header.ts'
import { endsInColon, endsSentence, isAligned, parameterLabel } from './shapes.ts'

/** The hashes before a title that a generator copied from Markdown. */
export const hashes = /^#{1,6} +(?=[\p{Lu}\d`'"])|^#{2,6} +(?=\p{L})/u

export function withoutHashes(row: Row): Row {
  const marks = hashes.exec(textOf(row).slice(0, 12))?.[0]
  return marks ? between(row, row.from + marks.length, row.to) : row
}

export function isLabel({ rows, margin }: Scope, at: number): boolean {
  const row = rows[at] as Row
  const next = rows[at + 1]
  if (row.role !== 'text') return false
  if (isUnderlined(rows, at)) return true
  if (!row.mark)
    return (
      row.left === 0 &&
      parameterLabel.test(textOf(row)) &&
      textOf(row).endsWith(':') &&
      opens(rows, at)
    )
  if (row.mark === '~' && isMarkedField(rows, at)) return true
  if (row.mark !== '~' || row.closes || isAligned(rows, at) || isDrawing(row)) return false
  if (opensLongTitle(rows, at)) return false
  if (namesText(rows, at) || (isTableRule(next) && isTableRule(rows[at - 1]))) return true
  if (rows[at - 1]?.mark) return false
  if (next?.mark)
    return next.role === 'text' && isAligned(rows, at + 1) && isBelowHeader(rows, at + 2)
  if (headsText(rows, at)) return true
  const text = textOf(withoutHashes(row))
  if (text !== textOf(row) || standsApart(rows, at)) return true
  if (/^\d+\. \p{Lu}/u.test(text) && next?.role === 'blank' && rows[at - 1]?.text === '')
    return true
  if (/^(?:Default|Type|Example|Since):|^(?:Description|Examples?|Usage)$/.test(text)) return true
  if (/^[EW]\d+:/.test(text) || !/^[\p{Lu}\p{Lo}]/u.test(text)) return false
  if (row.level > margin) return text.endsWith(':') && next !== undefined && next.text !== ''
  return text.endsWith(':') || next?.role === 'text' || next?.text[0] === '>'
}

/** One of the marked lines, such as "Default: 0", that follow the tags of what they describe. */
function isMarkedField(rows: Row[], at: number): boolean {
  const above = rows
    .slice(Math.max(0, at - 5), at)
    .findLast(({ mark, role }) => !mark && role !== 'blank')
  return (
    (above?.role === 'tags' || (!above && at < 5)) &&
    /^\p{Lu}\p{Ll}+:/u.test(textOf(rows[at] as Row))
  )
}

/** A few marked words near the margin that nothing announces, with an empty line or tags around them. */
function standsApart(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  const isApart = (other: Row | undefined): boolean => other?.role === 'tags' || other?.text === ''
  if (row.level > 4 || !isApart(rows[at + 1]) || (at > 0 && !isApart(rows[at - 1]))) return false
  const lead = rows
    .slice(Math.max(0, at - 3), at)
    .findLast(({ role }) => role === 'text' || role === 'example')
  if (lead && (lead.role === 'example' || !/[.。>|)]$/.test(textOf(lead)))) return false
  return /^(?:\p{Lu}\p{L}+ ?){2,5}$/u.test(textOf(row))
}

/** A marked line with text set in below it, or a title that stands apart at the indent of its text. */
function headsText(rows: Row[], at: number): boolean {
  const [row, next, after] = rows.slice(at, at + 3) as [Row, Row?, Row?]
  const text = textOf(row)
  if (next?.role === 'text') {
    if (next.level <= row.level || isDrawing(next)) return false
    if (/:$|^- \p{Lu}/u.test(text)) return true
    const words = isAligned(rows, at + 1) ? 0 : countWords(textOf(next), 5)
    return (
      words === 5 ||
      (!text.includes(' ') &&
        (words > 0 || (next.level <= row.level + 4 && /\w{4}/.test(next.text))))
    )
  }
  const above = rows[rows[at - 1]?.role === 'blank' ? at - 2 : at - 1]
  // Sample text is announced, and is set in from the text around it.
  const isAfterExample =
    above?.role === 'example' && !(rows[at - 1]?.closes && row.level < above.level)
  if (isAfterExample || (above && endsInColon(above))) return false
  return (
    after?.role === 'text' &&
    !after.mark &&
    after.level === row.level &&
    /^[\p{Lu}\p{Lo}]/u.test(text) &&
    !endsSentence(row) &&
    countWords(textOf(after), 5) === 5
  )
}

/** A title within a list or an entry, with dashes of its own length below it. */
function isUnderlined(rows: Row[], at: number): boolean {
  const [row, rule] = [rows[at] as Row, rows[at + 1]]
  if (!rule || !isTableRule(rule) || rule.level !== row.level || /\s/.test(textOf(rule)))
    return false
  const isApart = row.left > 0 || rows[at - 1]?.role !== 'text'
  return (
    isApart &&
    Math.abs(rule.to - rule.from - textOf(row).length) <= 2 &&
    !isAligned(rows, at) &&
    countWords(textOf(row), 1) === 1
  )
}

/** One of a few marked names, above a sentence that is set in. */
function namesText(rows: Row[], at: number): boolean {
  const { level } = rows[at] as Row
  const isName = (row: Row): boolean =>
    row.mark === '~' && row.level === level && !/\s/.test(textOf(row))
  const below = rows.slice(at, at + 5).find((row) => !isName(row))
  return (
    below?.role === 'text' &&
    !below.mark &&
    below.level > level &&
    countWords(textOf(below), 5) === 5 &&
    below !== rows[at]
  )
}

function opens(rows: Row[], at: number): boolean {
  const next = rows[at + 1]
  if (next?.role !== 'text') return false
  const isApart = rows[at - 1]?.role !== 'text' && next.level > (rows[at] as Row).level
  return (
    /^(?:[-*•] +)?[{(`]/.test(textOf(next)) ||
    (isApart && /^Returns?:/.test(textOf(rows[at] as Row)))
  )
}

function isBelowHeader(rows: Row[], at: number): boolean {
  return rows[at]?.role === 'text' && !rows[at].mark && isAligned(rows, at)
}

export const readLabel: BlockReader = (scope, at) => {
  if (!isLabel(scope, at)) return undefined
  const { rows } = scope
  const row = rows[at] as Row
  const position = spanOf(row)
  const strong = { type: 'strong' as const, children: flowing([withoutHashes(row)]), position }
  const label: Paragraph = { type: 'paragraph', children: [strong], position }
  if (isUnderlined(rows, at)) return { blocks: [label], end: at + 2 }
  const listed = parameterLabel.test(textOf(row)) && readParameters(scope, at + 1, textOf(row))
  if (listed) return { blocks: [label, ...listed.blocks], end: listed.end }
  // Text that is set in under a label has a margin of its own.
  const below = rows[at + 1]
  const isText = below?.role === 'text' && !below.mark && !isAligned(rows, at + 1)
  const end = isText
    ? bodyEnd(rows, at + 1, row.level, Math.max(below.level, row.level + 1))
    : at + 1
  const inner = scope.readInner(rows.slice(at + 1, end))
  for (const block of inner) setIn(block, 4)
  return { blocks: [label, ...inner], end }
}
