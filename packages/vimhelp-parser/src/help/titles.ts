/** What a line must look like to be a title. */
import { countWords } from './count-words.ts'
import { hasTrailingTags, type Row, startOf, textOf, trimEnd } from './rows.ts'
import { skipRole } from './scope.ts'
import { finalLinkAt } from './series/cells.ts'
import { findGap, looksLikeCode, ruleOf } from './shapes.ts'
import { gluedTagAt } from './slips.ts'

/** Titles are short; this also keeps the patterns below away from endless lines. */
export const longestTitle = 160

export const numbering = /^(?:\*\S+\*|\d[\d.]*|[A-Z]\.[\d.]*|[IVX]+\.)[ \t]+/

/** One short run of text, perhaps after a chapter number. */
export function isTitle(row: Row | undefined): row is Row {
  if (row?.role !== 'text' || row.textEnd - row.from > longestTitle || row.mark === '`')
    return false
  const text = textOf(row)
  const number = numbering.exec(text)?.[0].length ?? 0
  const gap = findGap(row, row.from + number)
  // A title that a tag opens may end in a link to the details.
  if (gap && text[0] === '*' && gap.end === finalLinkAt(row)) return true
  return /[\p{L}\p{N}]/u.test(text) && !(gap && (gap.wide || findGap(row, gap.end)))
}

/** Capitals, then what was meant as their tag but holds a star. Generators write these. */
const beforeBrokenTag = /^\p{Lu}\P{Ll}{1,150}?[ \t]{2}(?=\*\p{L}[^\s*]*\*\S+\*$)/u

/** The offset of a title's tag that is none to Vim, as when it lacks the space before it; or -1. */
export function falseTagAt(row: Row): number {
  if (row.role !== 'text' || row.text[row.textEnd - 1] !== '*' || row.to > 400) return -1
  // Some writers end a title with a lone star, to have it in colour.
  if (/^\p{Lu}\P{Ll}*[ \t]{2}\*$/u.test(row.text)) return row.textEnd - 1
  return Math.max(gluedTagAt(row), beforeBrokenTag.exec(row.text)?.[0].length ?? -1)
}

/** The title of such a line. */
export function withoutFalseTag<Given extends Row | undefined>(row: Given): Given | Row {
  const at = row ? falseTagAt(row) : -1
  return row && at >= 0 ? startOf(row, trimEnd(row.text, row.from, at)) : row
}

export function isHeadline(row: Row): boolean {
  const text = textOf(row)
  const isTagged = hasTrailingTags(row) || (row.to < row.text.length && row.text.endsWith('*'))
  const shape = isTagged
    ? /^(?:[^\p{L}\p{ASCII}]+ )?[\p{Lu}\d.][^\p{Ll}{<]*$/u
    : /^(?:[^\p{L}\p{ASCII}]+ )?[\p{Lu}.](?:[-\p{Lu}\d .,()_'/&]| :\p{Lu})*(?:\?|(?<= \S+ \S+):)?$/u
  return (
    shape.test(text) &&
    /\p{Lu}{2}/u.test(text) &&
    !/^(?:CTRL|META|ALT)-|^(?:NOTES?|WARNING|TODO|TB[DW]|WIP|DEPRECATED|OR|AND)\W*$/.test(text)
  )
}

/** Whether tags stand off to the right of a line that the next does not carry on. */
export function hasOwnTags(row: Row, next: Row | undefined): boolean {
  if (!/^(?:\t| [ \t])/.test(row.text.slice(row.textEnd, row.to))) return false
  if (next?.role !== 'text') return true
  return !hasTrailingTags(next) && !/^\p{Ll}/u.test(textOf(next)) && !findGap(next)?.wide
}

/** A few words with tags, such as "Using a mouse  *mouse-using*", that are no start of a sentence. */
export function isNamedTopic(row: Row, next: Row | undefined): boolean {
  const text = textOf(row)
  if (looksLikeCode(text) || /[.,;!。]$/.test(text) || row.text.length > row.to + 1) return false
  // Without a capital it is a name, which needs an empty line to tell it from a term.
  if (!/^(?:\d+\. +)?[\p{Lu}\p{Lo}☆]/u.test(text))
    return (
      /^\p{Ll}[\w.-]+(?: [\w-]+){0,3}$/u.test(text) &&
      next?.role === 'blank' &&
      hasOwnTags(row, next)
    )
  const most = hasTrailingTags(row) && /^[^。:]*[\u3040-\u9fff][^。:]*$/.test(text) ? 15 : 9
  if (countWords(text, most) === most) return false
  return next?.role === 'text' ? hasOwnTags(row, next) : hasTrailingTags(row) || !text.endsWith(':')
}

/** A marked word such as "Default:", which may name a part of an entry. */
export function isPartLabel(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  if (row.mark !== '~' || rows[at - 1]?.role === 'tags' || rows[at + 1]?.role === 'tags')
    return false
  return /^\p{Lu}\p{Ll}+(?: \p{Ll}+)?:|^(?:Description|Examples?|Usage)$/u.test(textOf(row))
}

/** A few plain words with two empty lines above them, and one between them and their text. */
export function isSetOff(rows: Row[], at: number): boolean {
  const isEmpty = (index: number): boolean => rows[index]?.text === ''
  const text = rows[at + 2]
  if (!isEmpty(at - 2) || !isEmpty(at - 1) || !isEmpty(at + 1)) return false
  if (text?.role !== 'text' || text.level > 0 || text.mark || countWords(textOf(text), 6) < 6)
    return false
  return /^\p{Lu}\p{Ll}+(?: \p{L}+){0,3}$/u.test(textOf(rows[at] as Row))
}

/** Whether a line with no tag is all that a section says, as the name of a licence may be. */
export function isWholeSection(rows: Row[], at: number, start: number): boolean {
  if (hasTrailingTags(rows[at] as Row) || skipRole(rows, start, 'blank') !== at) return false
  const next = rows[skipRole(rows, at + 1, 'blank')]
  if (next === undefined || next.role === 'modeline') return true
  return next.line > (rows[at] as Row).line + 1 && ruleOf(next) === '='
}
