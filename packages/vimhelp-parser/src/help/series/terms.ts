/** Tells the first cell of a row, or a term above its description, from the start of a sentence. */
import { countWords } from '../count-words.ts'
import { columnAt, type Row, textOf } from '../rows.ts'
import {
  endsInColon,
  endsSentence,
  findListMarker,
  findNoteLabel,
  looksLikeCode,
} from '../shapes.ts'
import { hasGap, isClosed, segmentsOf, wordAt } from './cells.ts'

/**
 * Whether the text before `column` can be a first cell. Before a mere space it must be a name;
 * before a gap it may be a phrase, and `anyPhrase` lets it be a long one.
 */
export function opensRow(row: Row, column: number, anyPhrase = true): boolean {
  const cell = segmentsOf(row).find((segment) => segment.column === column)
  const at = cell?.from ?? wordAt(row, column)
  if (at < 0) return false
  const text = row.text.slice(findListMarker(row)?.end ?? row.from, at)
  if (cell?.wide) return anyPhrase || countWords(text, 4) < 4
  if (cell || / {2}$/.test(text)) return countWords(text, 6) < 6
  if (/^(?:--?|[-=]+>|[=:–—→]) /.test(row.text.slice(at, at + 5))) return true
  const words = countWords(text, 3)
  // A Japanese particle carries on the sentence of the name before it.
  if (
    !text.endsWith(': ') &&
    /^(?:[がのをにはとやでへも]|及び|および)/.test(row.text.slice(at, at + 3))
  )
    return false
  // Further arguments, or a remark on the term, are no description.
  const rest = row.text.slice(at, row.textEnd)
  if (/^[[{!]/.test(rest) ? countWords(rest, 1) === 0 : /^(?:\(\S+\)|\.+)$/.test(rest)) return false
  if (text.endsWith(': ')) return words < 3 || /^\p{Lu}/u.test(text)
  if (!isClosed(text) || words > 1 || /^(?:\p{L}+ ){3}/u.test(text) || /\p{L}{2}[.,] $/u.test(text))
    return false
  // "The value is" has a word in every column.
  const startsSentence = /^\p{Lu}\p{Ll}* /u.test(text) && words === 1
  return !startsSentence || /^\p{Lu}/u.test(row.text.charAt(at)) || /^\S{7,} $/.test(text)
}

/** The column of the word under which the next line hangs, if a term stands before that word. */
export function hangingWord(rows: Row[], at: number): number | undefined {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (next?.role !== 'text' || next.level <= row.level + 1 || next.mark) return undefined
  const word = wordAt(row, next.level)
  if (word < 0 || findListMarker(row) || findNoteLabel(row)) return undefined
  const term = row.text.slice(row.from, word)
  if (segmentsOf(row).some(({ from }) => from === word)) return next.level
  if (endsInColon(row) && countWords(textOf(next), 2) < 2) return undefined
  if (hasGap(next) || hasGap(row) || countWords(row.text.slice(word, row.textEnd), 2) < 2)
    return undefined
  if (/ (?:--?|[-=]>|::|\.{2,3}|[=:–—→]) $/.test(term))
    return countWords(term, 4) < 4 ? next.level : undefined
  const isName = countWords(term, 1) === 0 || term.length > 6 || term.endsWith(': ')
  return isName && opensRow(row, next.level) ? next.level : undefined
}

/** In "name   (String)   (Required)" above a description, all of the line is the term. */
export function isQualified(rows: Row[], at: number, column: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (next?.role !== 'text' || next.level <= row.level || next.mark || hasGap(next)) return false
  const rest = row.text.slice(wordAt(row, column), row.textEnd)
  // Text that starts far left of the second cell, and not in mid-sentence, is no part of that cell.
  const isLeft = next.level < column - 12 && !/^[\p{Ll}(]/u.test(textOf(next))
  const isType = /^(?:bool|string|number|int|list|dict|func|float)\w*(?: \(.*\))?$/i.test(rest)
  if (isType && next.level < column - 1) return true
  // The dots of "(default: {...})" are no full stop.
  const isStopped = endsSentence(row) && !/[[{]\.{3}[\]}]\)$/.test(rest)
  if (isLeft && countWords(rest, 4) < 4 && countWords(textOf(next), 3) === 3) return !isStopped
  if (!/^[\p{Lu}\p{Lo}]/u.test(textOf(next)) || countWords(textOf(next), 3) < 3) return false
  if (/^(?:\([^()]{1,24}\)\s*)+$/.test(rest)) return true
  return next.level < column - 1 && countWords(rest, 3) < 3 && !isStopped
}

const separator =
  / (?:(?<=^\|[^\s|]+\| )(?=\p{L})(?![\u3041-\u309f及])|(?<=\S )(?=(?:--?|[-=]>|::|\.{2,3}|[=:–—→]) ))|:(?<=^[^:.,]{1,24}:) +/u

/** The column of a narrow gap, a dash or the end of a label that `row` has in common with `other`. */
export function sharedSeparator(row: Row, other: Row | undefined): number | undefined {
  if (other?.role !== 'text' || other.mark) return undefined
  const own = segmentsOf(row)[1]?.column
  const its = segmentsOf(other)[1]
  const inLine = Math.abs(other.level - row.level) <= 2
  if (own !== undefined && inLine && opensRow(row, own) && opensRow(other, own)) return own
  // The widest cell leaves one space, so the next line must show the column.
  if (its && other.level === row.level && its.column - row.level > 3 && opensRow(row, its.column))
    return its.column
  const column = separatorEnd(row)
  // Labels of one length line up by chance; dashes and arrows do not.
  const isMeant = other.level !== row.level || !/^[^:.,]{1,24}: /.test(textOf(row))
  return column !== undefined && isMeant && !findListMarker(row) && column === separatorEnd(other)
    ? column
    : undefined
}

/** Whether a line near `rows[at]` has its dash or the like elsewhere: then two line up by chance. */
export function separatorsVary(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  const column = separatorEnd(row)
  if (column === undefined || hasGap(row)) return false
  return [rows[at - 1], rows[at + 1], rows[at + 2], rows[at + 3]].some((other) => {
    if (other?.role !== 'text' || other.level !== row.level || hasGap(other)) return false
    return (separatorEnd(other) ?? column) !== column
  })
}

const dash = /[ \t](?<=^\S.{0,60}?[ \t])[ \t]*(--?|[-=]>|[=:–—→]) (?=\S)/

/** The column of a line's dash or colon, if a line near it is padded out to one of the same kind. */
export function paddedElsewhere(rows: Row[], at: number): number | undefined {
  const row = rows[at] as Row
  const own = dash.exec(textOf(row))
  if (!own || countWords(textOf(row).slice(0, own.index), 7) === 7) return undefined
  const isPadded = (other: Row): boolean => {
    const its = other.level === row.level ? dash.exec(textOf(other)) : null
    return its !== null && its[1] === own[1] && /^(?: {2}|\t| \t)/.test(its[0])
  }
  for (const step of [-1, 1]) {
    for (let index = at + step; Math.abs(index - at) < 8; index += step) {
      const other = rows[index]
      if (other?.role !== 'text' || other.level < row.level) break
      if (isPadded(other)) return columnAt(row, row.from + own.index + own[0].search(/\S/))
      if (other.level === row.level && !dash.test(textOf(other))) break
    }
  }
  return undefined
}

/** The column of the text after a name that is too wide for `column`, if one space parts them. */
export function overflowingName(row: Row, column: number): number | undefined {
  for (const { index, 0: blanks } of textOf(row).matchAll(/ +/g)) {
    const at = row.from + index + blanks.length
    const reached = columnAt(row, at)
    const [name, rest] = [row.text.slice(row.from, at), row.text.slice(at, row.textEnd)]
    if (reached < column || !isClosed(name) || /^[[{]/.test(rest)) continue
    const isName = countWords(name, 2) < (name.trimEnd().includes(' ') ? 1 : 2)
    const isCall = /^[(:]\S.*[)\]}] $/.test(name) && /^[\p{Lu}\p{Lo}]/u.test(rest)
    const fits =
      isCall || (isName && /^(?:::|--?) /.test(rest)) || (isName && reached <= column + 12)
    return fits && countWords(rest, 3) === 3 ? reached : undefined
  }
  return undefined
}

function separatorEnd(row: Row): number | undefined {
  const match = separator.exec(textOf(row).slice(0, 44))
  return match ? columnAt(row, row.from + match.index + match[0].length) : undefined
}

/** Whether a whole line is a term. One whose description stands in the run's column may be long. */
export function isTerm(row: Row, inColumn: boolean, tagged: boolean): boolean {
  const text = textOf(row)
  if (findNoteLabel(row) || (hasGap(row) && !inColumn)) return false
  if (/^(?:- )?(?:etc\.?|\.{3})$|^\S{1,2}[?!]$/.test(text)) return true
  // A name with its type or default.
  if (/^[a-z_][\w.]* \([^()]*[,:|][^()]*\)$/.test(text)) return true
  const words = countWords(text, 8)
  if (looksLikeCode(text) || text.startsWith('|'))
    return words < (endsSentence(row) ? 3 : inColumn || tagged ? 8 : 4)
  if (endsSentence(row) && words > 0 && !(inColumn && /^["'`].*:$/.test(text))) return false
  return words < (tagged ? 8 : inColumn ? 6 : 4) && (inColumn || words === 0 || !/[,;]$/.test(text))
}
