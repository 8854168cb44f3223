/** What a row looks like: the evidence from which the block readers decide. */

import { countWords } from './count-words.ts'
import { followsPattern } from './patterns.ts'
import { isQuoted } from './quotes.ts'
import { columnAt, hasTrailingTags, type Row, skipBlanks, textOf, trimEnd } from './rows.ts'

/** White space inside a row that may separate columns. */
export interface Gap {
  start: number
  end: number
  /** The column in which the text goes on. */
  column: number
  /** Too wide to be a slip of the space bar. */
  wide: boolean
}

const foldMarker = /^(?:\{{3}|\}{3})\d?$/
const spacing = /\t| [ \t]/g
const sentenceBefore = /(?<=[.!?:;][)"'`|\]]{0,2}|[a-z"'|][)}]|\s\d+\))/y

/** The first gap after offset `from`. Two spaces after a sentence are none. */
export function findGap(row: Row, from = row.from): Gap | undefined {
  const { text, textEnd } = row
  // The pattern is slow to find nothing, which is what most rows have.
  if (!text.includes('  ', from) && !text.includes('\t', from)) return undefined
  spacing.lastIndex = from
  while (spacing.test(text) && spacing.lastIndex < textEnd) {
    const start = trimEnd(text, from, spacing.lastIndex)
    const end = skipBlanks(text, start, textEnd)
    spacing.lastIndex = end
    sentenceBefore.lastIndex = start
    const afterSentence = sentenceBefore.test(text)
    const spaces = !text.slice(start, end).includes('\t')
    if (afterSentence && spaces && end - start === 2) continue
    const isQuotedTab = text.startsWith(' "\t"', start - 2)
    if (isQuotedTab) continue
    if (spaces && (isQuoted(text, row.from, start) || isInCode(row, start))) continue
    if (foldMarker.test(text.slice(end, textEnd))) return undefined
    const column = columnAt(row, end)
    const width = spaces ? end - start : column - columnAt(row, start)
    const slip = isSlip(text.slice(row.from, start), text.slice(start, end), width)
    return { start, end, column, wide: !slip }
  }
  return undefined
}

/** Whether `at` lies between backticks in a sentence. A whole row in backticks may have columns. */
function isInCode({ text, from }: Row, at: number): boolean {
  const open = text.length < lastColumn ? text.lastIndexOf('`', at) : -1
  return (
    open > from && text[open - 1] === ' ' && /^`[^\s`][^`]{0,24}`/.test(text.slice(open, open + 27))
  )
}

/** Whether blanks that take `width` columns may be no more than a slip of the hand. */
export function isSlip(before: string, blanks: string, width: number): boolean {
  if (before.endsWith('.') || (/[a-z]{2}[!?]$/.test(before.slice(-3)) && !/^:?\S+$/.test(before)))
    return width <= 3
  return blanks === '  ' || (width === 1 && countWords(before, 3) === 3)
}

/** A rule across the page or under a title: `=` or `-`, else nothing. */
export function ruleOf(row: Row | undefined): '=' | '-' | undefined {
  if (row?.role !== 'text' || row.indent > 1) return undefined
  const sign = row.text[row.from]
  if (sign !== '=' && sign !== '-') return undefined
  return /^(?:={3,}|-{3,})$/.test(textOf(row)) ? sign : undefined
}

const longestListing = 100

const fence = /^(?:```\w*|-{3,} ?(?:sn[ia]p|cut here|8<|>8) ?-{3,})$/i

/** Markdown's backticks, or a rule that says where to cut. */
function isFence(row: Row | undefined): boolean {
  return row?.role === 'text' && '`-'.includes(row.text.charAt(row.from)) && fence.test(textOf(row))
}

/** After "Run this:", a rule that is too short to divide the page. */
function opensListing(rows: Row[], at: number): boolean {
  const rule = rows[at] as Row
  if (!ruleOf(rule) || rule.to > 70) return false
  const above = rows[rows[at - 1]?.role === 'blank' ? at - 2 : at - 1]
  return above?.role === 'text' && textOf(above).endsWith(':')
}

/** The end of a listing that starts at `at`, or -1: lines without tags between two rules or fences. */
export function listingEnd(rows: Row[], at: number): number {
  const rule = rows[at] as Row
  const fenced = isFence(rule) && !/snap/i.test(rule.text)
  if (!fenced && !opensListing(rows, at)) return -1
  for (let index = at + 1; index < at + longestListing; index++) {
    const row = rows[index]
    if (fenced ? isFence(row) : row?.text === rule.text) return index + 1
    if (row?.role !== 'blank' && (row?.role !== 'text' || hasTrailingTags(row))) break
  }
  return -1
}

const drawn = /^```\w*$|[-=_~*#^]{4}|[.·]{5}|\|\.{2,4}[A-Z]|(?:\. ){4}|\+--|--\+|[\u2500-\u259f]/
const quotations = /"[^" ]{1,20}"|'[^' ]{1,20}'|`[^`]{1,80}`(?!`)/g
const barred = /^\|\s|\s\|$|\s\|\s[^|]{1,30}\s\|\s/

function draws(text: string): boolean {
  return (text.includes('|') && barred.test(text)) || drawn.test(text)
}

/** Boxes, arrows, dot leaders and the bars of a table; but not a short quotation. */
export function isDrawn(row: Row): boolean {
  row.drawn ??=
    row.mark === '`' || (draws(textOf(row)) && draws(textOf(row).replace(quotations, '""')))
  return row.drawn
}

const fullStop =
  /(?<![a-z]\.\.\.|\b(?:e\.g|i\.e|cf|vs)\.|\([.!?:]\))(?<=[.!?:。！？：][)"'`}\]）」]{0,2})/y

export function endsSentence(row: Row): boolean {
  fullStop.lastIndex = row.textEnd
  return fullStop.test(row.text)
}

export function endsInColon(row: Row): boolean {
  return /[:：]$/.test(textOf(row))
}

/** Each gap is measured from the row's start, so on an endless line the search must stop. */
const lastColumn = 400

/** The first gap that is too wide to be a slip. */
export function findWideGap(row: Row, from = row.from): Gap | undefined {
  let gap = findGap(row, from)
  while (gap && !gap.wide) gap = gap.column < lastColumn ? findGap(row, gap.end) : undefined
  return gap
}

/** Whether the spacing inside `rows[at]` means something, so that reflowing it would be a fault. */
export function isAligned(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  if (isDrawn(row) || followsPattern(rows, at)) return true
  const gap = findGap(row)
  if (!gap) return hasAlignedLabel(rows, at) || fillsColumn(rows, at)
  // Text that was justified has many narrow gaps between many words.
  const isJustified =
    row.textEnd < 100 && !findWideGap(row) && /^(?:[\p{L}"(),.]+ +){9}/u.test(textOf(row))
  if (isJustified) return false
  if (gap.wide || findGap(row, gap.end) || countWords(textOf(row), 4) < 4) return true
  return [rows[at - 1], rows[at + 1]].some(
    (other) =>
      other?.role === 'text' &&
      (findGap(other)?.column === gap.column || standsIn(other, gap.column, row)),
  )
}

/** The row of a table whose first cell is the widest, and so leaves only one space. */
export function fillsColumn(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  if (row.text[row.textEnd - 1] === ':') return false
  return [rows[at - 1], rows[at + 1]].some((other) => {
    if (other?.role !== 'text' || other.level !== row.level || other.left > 0) return false
    const gap = findWideGap(other, findListMarker(other)?.end)
    if (!gap || gap.column - row.level < 6) return false
    const end = row.from + gap.column - row.indent
    const cell = row.text.slice(row.from, end)
    const parts = other.text.slice(other.from, gap.start).split(' ').length
    if (end >= row.textEnd || row.text[end] === ' ' || !cell.endsWith(' ')) return false
    return /[^.:] {2}$/.test(cell) || cell.trimEnd().split(' ').length <= parts
  })
}

/**
 * Whether `row` belongs to the same table as the aligned row `other` beside it: both start with
 * the same sign or with list markers, or its "bullet" is a cell such as `-` in a table of flags.
 */
export function sharesTable(row: Row, other: Row | undefined): boolean {
  if (other?.role !== 'text' || other.level !== row.level) return false
  const marker = findListMarker(row)
  const gap = marker ? findWideGap(other) : findGap(other)
  if (!gap) return false
  if (marker) return findListMarker(other) !== undefined || columnAt(row, marker.end) === gap.column
  const sign = row.text.charAt(row.from)
  return sign === other.text[other.from] && '`|<:'.includes(sign)
}

const paddedLabel = /[^:\t]{1,24}: {2}(?=\S)/y

function labelColumn(row: Row | undefined): number {
  if (row?.role !== 'text' || !row.text.includes(':  ')) return -1
  paddedLabel.lastIndex = row.from
  return paddedLabel.test(row.text) ? columnAt(row, paddedLabel.lastIndex) : -1
}

/** Two spaces after a colon are a gap if the text above or below starts in the same column. */
function hasAlignedLabel(rows: Row[], at: number): boolean {
  const column = labelColumn(rows[at])
  if (column < 0) return false
  const below = rows[at + 1]
  const hangs = below?.role === 'text' && below.level === column
  return hangs || labelColumn(rows[at - 1]) === column || labelColumn(below) === column
}

/** Whether `other` hangs in `column`, or like `row` has a short first cell that ends before it. */
function standsIn(other: Row, column: number, row: Row): boolean {
  if (other.level !== row.level) return other.level === column
  const second = other.text.indexOf(' ', other.from) + 1
  return second > 0 && column - row.level > 4 && columnAt(other, second) === column
}

export interface ListMarker {
  /** The number written; none for a bullet. */
  number: number | undefined
  /** Where the item's text starts. */
  end: number
}

const listMarker =
  /(?:(?:[-*+•·‣◦・]|\*\)) {1,4}|-\t|o {1,2}(?![a-z])|([1-9]\d{0,2}|0)[.)](?: {1,4}| ?\t))(?=\S)/y

/** In Japanese, a particle after a sign shows that the sign is the name of a key. */
const particle = /^(?:への|を|は[^\u3041-\u309f])/
/** "2. and 3. are faster" speaks of items, and is none. */
const furtherNumber = /^(?:and|or|to|と|や|または|および|から) ?\d+[.)]/

export function findListMarker(row: Row | undefined): ListMarker | undefined {
  if (row?.role !== 'text' || row.mark) return undefined
  listMarker.lastIndex = row.from
  const match = listMarker.exec(row.text)
  if (!match || listMarker.lastIndex >= row.to) return undefined
  if (match[1] && furtherNumber.test(row.text.slice(listMarker.lastIndex))) return undefined
  if (particle.test(row.text.slice(listMarker.lastIndex, listMarker.lastIndex + 2)))
    return undefined
  return { number: match[1] ? Number(match[1]) : undefined, end: listMarker.lastIndex }
}

const noteLabel =
  /(?:(?:(?:Notes?|NOTES?)(?: \d)?|(Warning|WARNING|Caution|CAUTION|Careful|Important|IMPORTANT|Deprecated|DEPRECATED)) ?[:!]+|NOTE|(WARNING)|\[!(?:NOTE|TIP|(IMPORTANT|WARNING|CAUTION))\])(?![^ \t])/y

export interface NoteLabel {
  kind: 'note' | 'warning'
  end: number
}

export function findNoteLabel(row: Row): NoteLabel | undefined {
  noteLabel.lastIndex = row.from
  const match = noteLabel.exec(row.text)
  if (!match) return undefined
  return { kind: match[1] || match[2] || match[3] ? 'warning' : 'note', end: noteLabel.lastIndex }
}

const code = /^[:'<$]|^\[(?!\.{3}\])|^[bgstvw]:|^CTRL-|^`[\w.:]+`\(|^\S*(?:\w\(|[{#])/

/** Starts as only a signature does: with a call, placeholder, command, scope, key or option. */
export function looksLikeCode(text: string): boolean {
  return code.test(text)
}

/** A line that is nothing but a URL. */
export function isAddress(row: Row): boolean {
  return row.text.includes('://') && /^<?(?:https?|ftp):\/\/\S+$/.test(textOf(row))
}

/** The label above parameters has a capital or a colon: "keys" alone may be the end of a sentence. */
export const parameterLabel =
  /^(?:Param(?:eter)?s?|Arg(?:ument)?s|Fields|Options|Keys|Properties|Returns?(?: \(multiple\)| [Vv]alues?)?|Type|PARAMETERS|ARGUMENTS|FIELDS|OPTIONS|RETURNS?):?$|^(?:\w+ )?(?:[Pp]arameters|[Aa]rguments|[Ff]ields):$|^(?:returns?|params|args|options):$/
