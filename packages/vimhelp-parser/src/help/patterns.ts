/**
 * Rows that are no prose although they have no gap: lines of code, and rows that repeat the
 * pattern of the row beside them, which wrapped text does only by accident.
 */
import { columnAt, type Row, textOf } from './rows.ts'

/** Longer rows are not searched, which keeps the patterns below away from endless lines. */
const longestRow = 200

/** Each is tried at the start of a row's text. */
const sourceLines = [
  /\$ \S/, // a shell's prompt
  /\/\*.*\*\/$|\/\/ |#(?:!\/|include [<"]|define [A-Z])/, // comments and directives
  /(?:let|const|var|local) [\w:#&$.]+ [.+]?= /, // an assignment
  /[\w.:#]+\(.*\)(?:;| \{)$|return \S+;$/, // a statement
  /(?:\[?\{ ?)?["'][\w.-]+["']: .*[,{}[\]]$/, // a member of a dictionary
  /(?:local )?function!? [\w:#.<>]+\(.*\)(?: abort)?$/, // a definition
  /[nvxsoilcta]?nore(?:map|menu)!? [^a-z\s]\S* \S/, // a mapping
  /[\w.]+ = (?:function\(.*\)|\{)$/, // a function or a table of Lua's
  /\S+ ::= /, // a rule of a grammar
]
const sourceLine = new RegExp(`^(?:${sourceLines.map(({ source }) => source).join('|')})`)

export function isSourceLine(row: Row): boolean {
  return row.textEnd - row.from <= longestRow && sourceLine.test(textOf(row))
}

/** No-break spaces, like ideographic ones, line up columns as well as plain ones do. */
const noBreakPadding = /[ \u00a0]{3}/

const separator = / (?:--?|[-=]>|[=:|–—→]) /
const paddedSeparator = new RegExp(`[ \\t]${separator.source}`)
const listItem = /^(?:[-*+•]|\d+[.)])(?: |$)/
const numbered = /^v?\d[\d./-]*(?<!\.) /
const shortLabel = /^[^:.,]{1,24}: +/
const quotedName = /^[^\p{L}\d\s(]\S*(?: \S+)?(?<![.:。、])$|^https?:\S+(?<![.,])$/u

/** The column after the first match of `pattern`, if that is near enough to end a first cell. */
function endColumn(row: Row, text: string, pattern: RegExp): number | undefined {
  const match = pattern.exec(text.slice(0, 44))
  return match ? columnAt(row, row.from + match.index + match[0].length) : undefined
}

function beside(rows: Row[], at: number, repeats: (other: Row, text: string) => boolean): boolean {
  return [rows[at - 1], rows[at + 1]].some(
    (other) =>
      other?.role === 'text' &&
      !other.mark &&
      other.textEnd - other.from <= longestRow &&
      repeats(other, textOf(other)),
  )
}

/** Lines of many short pieces whose spaces all stand in the same places: a chart of keys or codes. */
export function isChart(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  const length = row.textEnd - row.from
  const spaces = (text: string): string => text.replace(/\S/g, 'x')
  const isAlike = (other: Row | undefined): boolean =>
    other?.role === 'text' &&
    other.textEnd - other.from === length &&
    spaces(textOf(other)) === spaces(textOf(row))
  return (
    length <= longestRow &&
    [rows[at - 1], rows[at + 1]].some(isAlike) &&
    /^(?:\S{1,6} ){6}/.test(textOf(row)) &&
    /\W\s.*\W\s.*\W\s/.test(textOf(row))
  )
}

/** Whether `rows[at]` is a line of code, or one of several rows that are built alike. */
export function followsPattern(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  if (row.textEnd - row.from > longestRow) return false
  const text = textOf(row)
  if (text.includes('\u3000') || (text.includes('\u00a0') && noBreakPadding.test(text))) return true
  // What follows a bullet or a term has its neighbours there, not in the rows beside it.
  if (row.left > 0) return false
  if (sourceLine.test(text) || isChart(rows, at) || sharesSeparator(rows, at, text)) return true
  if (text.includes(': ') && sharesLabelEnd(rows, at, text)) return true
  return repeatsStart(rows, at, text)
}

/** Rows that each start with a number, or are each little more than a name in the same marks. */
function repeatsStart(rows: Row[], at: number, text: string): boolean {
  const { level } = rows[at] as Row
  if (numbered.test(text))
    return beside(
      rows,
      at,
      (other, its) => Math.abs(other.level - level) <= 2 && numbered.test(its),
    )
  if (!quotedName.test(text) || listItem.test(text)) return false
  return beside(
    rows,
    at,
    (other, its) => other.level === level && its[0] === text[0] && quotedName.test(its),
  )
}

/**
 * A dash, arrow or the like in the same column: the widest cell leaves no gap before it. Items of
 * a list may just be of one length, so one of them must be padded.
 */
function sharesSeparator(rows: Row[], at: number, text: string): boolean {
  const column = endColumn(rows[at] as Row, text, separator)
  if (column === undefined) return false
  const needsPadding = listItem.test(text) && !paddedSeparator.test(text)
  return beside(
    rows,
    at,
    (other, its) =>
      endColumn(other, its, separator) === column && (!needsPadding || paddedSeparator.test(its)),
  )
}

/** Labels of different lengths whose colons, or whose values, were brought into one column. */
function sharesLabelEnd(rows: Row[], at: number, text: string): boolean {
  const row = rows[at] as Row
  const label = shortLabel.exec(text)?.[0]
  if (label === undefined) return false
  const column = columnAt(row, row.from + label.length)
  return beside(
    rows,
    at,
    (other, its) =>
      endColumn(other, its, shortLabel) === column &&
      (other.level !== row.level || its.indexOf(':') !== label.indexOf(':')),
  )
}
