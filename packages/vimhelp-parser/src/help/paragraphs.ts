/** Prose. A paragraph ends at a line break that the writer chose. */

import { countWords } from './count-words.ts'
import { interruptsSentence, isListed } from './displayed.ts'
import { isMidSentence, runsOn, wasWrapped } from './line-ends.ts'
import { fullWidth, isOpenEnded, startsInLowerCase, widthWithNextWord } from './line-signs.ts'
import { followsPattern } from './patterns.ts'
import { columnAt, type Row, textOf } from './rows.ts'
import { type BlockReader, paragraphOf, type Scope, skipRole } from './scope.ts'
import {
  endsSentence,
  findGap,
  findListMarker,
  findNoteLabel,
  findWideGap,
  isAligned,
  parameterLabel,
  sharesTable,
} from './shapes.ts'
import { opensNextItem } from './unmarked-items.ts'

/** The most by which a paragraph's first line is indented. */
const firstLineIndent = 4

/** A dash or number that wrapping put first on a line starts no list. */
function startsList(rows: Row[], at: number, row: Row): boolean {
  const next = rows[at] as Row
  const marker = findListMarker(next)
  if (!marker) return false
  const below = rows[at + 1]
  if (endsSentence(row) || next.level !== row.level || findListMarker(below)) return true
  // Below an item with the same bullet, it opens a list in that item.
  if (row.left > 0 && row.text.trimStart()[0] === next.text[next.from]) return true
  if (below?.role === 'text' && below.level > next.level) return true
  return (marker.number ?? 1) === 1 && widthWithNextWord(row, next) <= fullWidth + 4
}

/** Sample text below a full line is no part of its sentence, but an address is. */
function isWorded(row: Row): boolean {
  if (/^:[a-z]/.test(textOf(row))) return endsSentence(row)
  return endsSentence(row) || countWords(textOf(row), 1) === 1 || row.text.includes('://')
}

function indentFits(first: Row, row: Row, next: Row): boolean {
  if (next.level === row.level) return true
  if (row !== first) return false
  if (next.level < row.level)
    return (
      row.left > 0 ||
      (row.level - next.level <= firstLineIndent && countWords(textOf(row), 4) === 4)
    )
  // A hanging indent follows a label, or a line that was plainly cut short.
  if (next.level - row.level > 16) return false
  const goesOn = wasWrapped(row, next) || isOpenEnded(row) || next.level <= row.level + 2
  if (findNoteLabel(row) || (row.left > 0 && !endsSentence(row) && goesOn)) return true
  const cutShort = widthWithNextWord(row, next) > fullWidth && !endsSentence(row)
  return cutShort && countWords(textOf(row), 4) === 4 && isWorded(next)
}

/** A first line may hang by any amount; further down, the indent can only have slipped. */
function carriesSentence(first: Row, row: Row, next: Row | undefined): boolean {
  if (!next || !isMidSentence(row, next)) return false
  const shift = next.level - row.level
  if (shift === 0) return true
  return (
    !findGap(next) &&
    (Math.abs(shift) <= firstLineIndent || (row === first && (shift > 0 || row.left > 0)))
  )
}

function wasCut(row: Row, next: Row): boolean {
  return !endsSentence(row) && startsInLowerCase(next) && widthWithNextWord(row, next) > fullWidth
}

/** Whether the paragraph from `first` to `row` goes on in `rows[at]`. */
function goesOnIn({ rows, margin }: Scope, at: number, first: Row, row: Row): boolean {
  const next = rows[at]
  if (next?.role !== 'text' || next.mark) return false
  if (next.line > row.line + 1 && !startsInLowerCase(next)) return false
  if (
    next.text[next.textEnd - 1] === ':' &&
    !startsInLowerCase(next) &&
    parameterLabel.test(textOf(next))
  )
    return false
  // In the middle of a sentence, a word before a colon is no label.
  if (next.level === row.level && findNoteLabel(row) && wasCut(row, next)) return true
  if (next.level === row.level ? isListed(rows, at) : interruptsSentence(rows, at)) return false
  // A generator that wraps its source's lines one by one leaves a word alone.
  if (
    row !== first &&
    next.level === row.level &&
    /^\p{Ll}+$/u.test(textOf(row)) &&
    startsInLowerCase(next)
  )
    return countWords(textOf(next), 4) === 4 && !isAligned(rows, at)
  const closesBracket = /^\d+\)/.test(textOf(next)) && /\([^()]*$/.test(textOf(row))
  return (
    indentFits(first, row, next) &&
    (closesBracket || !(startsList(rows, at, row) || isAligned(rows, at))) &&
    !opensNextItem(first, row, next) &&
    (findListMarker(next) !== undefined ||
      runsOn(row, next, first.level <= margin || first.left > 0))
  )
}

/** The end of the paragraph whose first row is `rows[at]`, looking at about `most` rows. */
export function paragraphEnd(scope: Scope, at: number, most = scope.rows.length): number {
  const { rows } = scope
  const first = rows[at] as Row
  let end = at + 1
  while (end - at < most) {
    const row = rows[end - 1] as Row
    const index = endsSentence(row) ? end : skipRole(rows, end, 'tags')
    if (!goesOnIn(scope, index, first, row) && !carriesSentence(first, row, rows[index])) break
    end = index + 1
  }
  return end
}

/** Whether `rows[at]` opens running text, whatever may line up in it by chance. */
export function opensSentence(rows: Row[], at: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  // The widest rows of a table have no gap, but the next one does.
  const third = rows[at + 2]
  const isAboveRows = third?.role === 'text' && third.level === row.level && findWideGap(third)
  if (isAboveRows && !(isOpenEnded(row) && next && textOf(next).endsWith(':'))) return false
  return (
    next?.level === row.level &&
    isMidSentence(row, next) &&
    !findWideGap(row) &&
    !followsPattern(rows, at)
  )
}

/** A remark in braces, such as "{only available when ...}", wherever it is indented. */
const remark = /^\{[A-Za-z]+:? [A-Za-z]+[ }]|^\{[^{}]*[\u3040-\u9fff]{3}/

/** Whether one row, with nothing joined to it, is prose. */
function standsAsProse(row: Row, margin: number): boolean {
  const text = textOf(row)
  if (row.left > 0 || remark.test(text)) return true
  if (row.level > margin) {
    const least = /^[\p{Lu}\p{Lo}(]/u.test(text) ? (text.endsWith(':') ? 0 : 4) : 7
    return endsSentence(row) && countWords(text, least) === least
  }
  if (/^\p{Lu}[\p{L} ]{1,20}: \S/u.test(text)) return true
  return endsSentence(row) ? countWords(text, 1) === 1 : countWords(text, 8) === 8
}

/** A line of words at the indent of the paragraphs around it is prose as well. */
function touchesProse({ rows, prose, proseLevel }: Scope, at: number): boolean {
  const [above, row, next] = [rows[at - 1], rows[at] as Row, rows[at + 1]]
  if (prose === at && above?.level === row.level) return countWords(textOf(row), 2) === 2
  if (next?.role !== 'text') return row.level === proseLevel && countWords(textOf(row), 3) === 3
  if (next.level !== row.level || next.mark) return false
  const isSentence = /^\p{Lu}/u.test(textOf(next)) && countWords(textOf(next), 5) === 5
  return isSentence && /^[\p{L} ]+$/u.test(textOf(row)) && !isAligned(rows, at + 1)
}

/** Whether a paragraph is opened by an indent, as in the user manual, and not by an empty line. */
function isSetInFirst({ rows, margin, prose }: Scope, at: number, end: number): boolean {
  const [above, row, next] = [rows[at - 1], rows[at] as Row, rows[at + 1]]
  const shift = row.level - margin
  if (row.left > 0 || shift < 2 || shift > firstLineIndent) return false
  if (end > at + 1) return next?.level === margin
  if (shift < 3 || prose !== at || above?.level !== margin || margin > 0) return false
  if (next?.role === 'text' && (next.level !== margin || columnAt(row, row.textEnd) < 60))
    return false
  return /[.!?][)"]?$/.test(textOf(above)) && /^\p{Lu}/u.test(textOf(row))
}

/** Error numbers that had no room on a paragraph's last line. An empty line parts them from the next. */
function endsInErrorTags(rows: Row[], at: number): boolean {
  const row = rows[at]
  if (row?.role !== 'tags' || (rows[at + 1]?.text ?? '') !== '') return false
  return /^(?:\*[EW]\d+\*\s*)+$/.test(row.text.slice(row.from, row.to))
}

export const readParagraph: BlockReader = (scope, at) => {
  const { rows } = scope
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (row.role !== 'text' || row.mark) return undefined
  if (isAligned(rows, at) && !opensSentence(rows, at)) return undefined
  const end = paragraphEnd(scope, at)
  if (end === at + 1) {
    if (sharesTable(row, next)) return undefined
    if (!standsAsProse(row, scope.margin) && !touchesProse(scope, at)) return undefined
  }
  const last = endsInErrorTags(rows, end) ? end + 1 : end
  const paragraph = paragraphOf(rows.slice(at, last))
  if (isSetInFirst(scope, at, end)) paragraph.data = { helpApart: true }
  else if (next && end > at + 1 && row.left === 0 && next.level > row.level + 1)
    paragraph.data = { helpHangs: true }
  scope.prose = end
  scope.proseLevel = (rows[end - 1] as Row).level
  return { blocks: [paragraph], end: last }
}
