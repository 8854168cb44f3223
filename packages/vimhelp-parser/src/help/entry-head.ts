/** Finds the head of an entry: its tag lines and signatures, and where its body starts. */

import { isClosingLine } from './brackets.ts'
import { countWords } from './count-words.ts'
import { isMidSentence } from './line-ends.ts'
import { eachTag } from './markers.ts'
import { hasTrailingTags, type Row, restOf, startOf, textOf, trailingTagsOf } from './rows.ts'
import { skipRole } from './scope.ts'
import { endsSentence, findGap, findWideGap, looksLikeCode } from './shapes.ts'
import { bodyGap, isSignature, longestSignature } from './signatures.ts'

export interface Head {
  /** Tag lines and signatures in source order; a signature may take several rows. */
  parts: { type: 'helpTagLine' | 'helpSignature'; rows: Row[] }[]
  /** The names of its tags, but for error numbers, which stand anywhere. */
  tags: string[]
  /** The indent and text of the first signature. */
  level: number
  name: string
  /** The start of the body, where it shares a line with the last signature. */
  inline: Row | undefined
  /** The index of the first row below the head. */
  end: number
}

/** No entry has more rows in its head; more would be a list of something. */
export const mostRows = 40

export const optionLine =
  /^'\w{2,}'(?:[ \t]+'\w+')*[ \t]+(?:\(?(?:boolean|number|string)\b|[^\s']{1,8}[ \t]+\()/

export function findHead(rows: Row[], at: number): Head | undefined {
  if (isPlainProse(rows[at] as Row, rows[at + 1])) return undefined
  const head: Head = { parts: [], tags: [], level: -1, name: '', inline: undefined, end: at }
  let apart = false
  while (!head.inline) {
    if (head.end - at > mostRows) return undefined
    const row = rows[head.end]
    if (row?.role === 'tags') {
      if (head.level >= 0 && !belongsToHead(rows, head)) break
      const asName = (head.level < 0 || head.name.startsWith('*')) && isNameAtMargin(rows, head.end)
      if (asName) addSignature(head, [row])
      else add(head, 'helpTagLine', [row])
      head.end++
    } else if (row?.role === 'text' && (head.level < 0 || row.level === head.level)) {
      if (!readSignature(rows, head)) break
    } else if (!apart && head.level < 0 && standsApart(rows, at, head.end)) {
      apart = true
      head.end++
    } else break
  }
  return head.level < 0 || (apart && !isNamedByTag(head)) ? undefined : head
}

/** Tag lines with an empty line on each side. They open an entry only if they name it. */
function standsApart(rows: Row[], start: number, end: number): boolean {
  return (
    !isLoneName(rows[start] as Row) &&
    rows[start - 1]?.role === 'blank' &&
    rows[end]?.text === '' &&
    rows[end + 1]?.role === 'text'
  )
}

export function isNamedByTag({ name, tags }: Pick<Head, 'name' | 'tags'>): boolean {
  const bare = name.replace(/^\["x\]|^\*|`/g, '').replace(/^(CTRL-\S+) (?=\S{1,6}\s)/, '$1_')
  const word = /^\w+(?==\{)|^[^\s({[*]*/.exec(bare)?.[0] ?? ''
  const opens = (tag: string): boolean => /^:\w\w/.test(word) && tag.startsWith(word)
  return tags.some((tag) => opens(tag) || tag.endsWith(word) || tag.endsWith(`${word}()`))
}

/** The common case, quickly: a line with no gap that is too wordy and has nothing indented below. */
function isPlainProse(row: Row, next: Row | undefined): boolean {
  if (row.role !== 'text' || hasTrailingTags(row)) return false
  if (next?.role === 'text' && next.level > row.level) return false
  return !findGap(row) && countWords(textOf(row), 7) === 7
}

/** Tags between a signature and its body are the entry's, unless they name a part of the body. */
function belongsToHead(rows: Row[], head: Head): boolean {
  const below = rows[head.end + 1]
  return below?.role !== 'text' || below.level === head.level || !findWideGap(below)
}

/** Some plugins write the tag itself as the signature: at the margin, with the body indented. */
function isNameAtMargin(rows: Row[], at: number): boolean {
  const row = rows[at] as Row
  if (row.level > 4) return false
  const below = rows.slice(at + 1, at + mostRows).find((other) => other.role !== 'tags')
  return below?.role === 'text' && below.level > row.level && /[\p{L}\d]{2}/u.test(textOf(below))
}

function add(head: Head, type: 'helpTagLine' | 'helpSignature', rows: Row[]): void {
  const last = head.parts.at(-1)
  if (type === 'helpTagLine' && last?.type === type) last.rows.push(...rows)
  else head.parts.push({ type, rows })
  for (const row of rows) for (const name of namingTags(row)) head.tags.push(name)
}

/** The names of a row's tags, but for error numbers. */
export function namingTags({ text, from, to }: Row): string[] {
  const names: string[] = []
  eachTag(text, (start, end) => {
    const name = text.slice(start + 1, end - 1)
    if (start >= from && end <= to && !/^[EW]\d+$/.test(name)) names.push(name)
  })
  return names
}

function addSignature(head: Head, rows: Row[]): void {
  const first = rows[0] as Row
  if (head.level < 0) {
    head.level = first.level
    head.name = first.text.slice(first.from, first.role === 'tags' ? first.to : first.textEnd)
  }
  add(head, 'helpSignature', rows)
}

/** Adds the signature in the row at `head.end`, if it is one. */
function readSignature(rows: Row[], head: Head): boolean {
  const row = rows[head.end] as Row
  if (row.textEnd - row.from > 2 * longestSignature) return false
  const text = textOf(row)
  const next = rows[head.end + 1]
  if (next?.level === row.level && !findGap(row) && isMidSentence(row, next)) return false
  if (row.mark && !isMarkedName(text, head.tags)) return false
  // "Default: 0" is a part of what the tags above it name.
  if (isField(row) && head.tags.some(namesSetting)) return false
  if (optionLine.test(text) && (head.tags.length > 0 || hasTrailingTags(row))) {
    readOption(rows, head)
    return true
  }
  // A default beside a tag is a remark on the name. The description follows below.
  if (/^\*\S+\*\s+Default: /.test(text) && rows[head.end + 1]?.role === 'blank') {
    addSignature(head, takeContinued(rows, head))
    return true
  }
  const tagged =
    head.tags.length > 0 ||
    hasTrailingTags(row) ||
    (text[0] === '*' && countWords(text, 3) < 3 && namingTags(row).some(namesSetting))
  const gap = bodyGap(row, rows[head.end + 1], tagged)
  const term = gap ? startOf(row, gap.start) : row
  if (!isSignature(term, tagged, gap !== undefined)) return false
  // A sentence that leads in is no first name of the term below it.
  if (
    head.level >= 0 &&
    /[:：]$/.test(head.name) &&
    countWords(head.name, 2) >= (/ \p{Ll}+:$/u.test(head.name) ? 1 : 2)
  )
    return false
  // A label such as "Problem:" is no second name for the line above it.
  if (head.level >= 0 && /^\p{Lu}\p{Ll}+:/u.test(text)) return false
  if (!gap) {
    addSignature(head, takeContinued(rows, head))
    return true
  }
  const inline = restOf(row, gap.end)
  const tags = hasTrailingTags(row) && namingTags(trailingTagsOf(row)).length > 0
  addSignature(head, tags ? [term, trailingTagsOf(row)] : [term])
  head.inline = tags ? startOf(inline, row.textEnd) : inline
  head.end++
  return true
}

/** Variables and options anywhere; commands, functions and mappings if they are a plugin's. */
export function namesSetting(tag: string): boolean {
  return /^'?[bgtw]:\w|^'[\w<>#]{2,}'$|^:[A-Z]\w+$|[#.:]\w+\(\)$|^<[Pp]lug>[^-]|^[\w.]+\.[A-Z]\w+$/.test(
    tag,
  )
}

/** The tag of a command, at the margin: it is the command's name, though nothing describes it. */
export function isLoneName(row: Row): boolean {
  return row.role === 'tags' && row.level <= 1 && /^:[A-Z]\w+$/.test(namingTags(row)[0] ?? '')
}

/** A label and its value. */
export function isField(row: Row): boolean {
  return /^\p{Lu}\p{Ll}+(?: \p{Ll}+)?:\s+\S/u.test(textOf(row))
}

/** Some plugins give a setting's name a `~`, to have it in colour. */
export function isMarkedName(text: string, tags: string[]): boolean {
  return looksLikeCode(text) && tags.some(namesSetting) && isNamedByTag({ name: text, tags })
}

function openBrackets(row: Row): number {
  let open = 0
  for (const character of textOf(row)) {
    if (character === '(') open++
    else if (character === ')') open--
  }
  return open
}

/** The row at `head.end`, and the rows that close its parentheses: indented, or a bracket alone. */
function takeContinued(rows: Row[], head: Head, isOption = false): Row[] {
  const start = head.end++
  const first = rows[start] as Row
  let open = /\w\(/.test(textOf(first)) || isOption ? openBrackets(first) : 0
  for (let at = head.end; at < start + (isOption ? mostRows : 16); at++) {
    const row = rows[at]
    if (row?.role === 'tags') continue
    if (row?.role !== 'text' || row.mark) break
    if (row.level <= first.level && !(row.level === first.level && isClosingLine(row))) break
    const aside = isOption && row.level > first.level + 16 && row.text[row.from] === '('
    if (open <= 0 && !aside) break
    open += openBrackets(row)
    if (open <= 0) head.end = at + 1
  }
  return rows.slice(start, head.end)
}

/** `'name' 'abbr' type (default)`, then the scope, which is indented further than the body. */
function readOption(rows: Row[], head: Head): void {
  addSignature(head, takeContinued(rows, head, true))
  const at = skipRole(rows, head.end, 'tags')
  const scope = rows[at]
  if (scope?.role !== 'text' || scope.level < head.level + 16 || scope.mark) return
  if (scope.text[scope.from] === '{' || endsSentence(scope) || at - head.end > mostRows) return
  if (at > head.end) add(head, 'helpTagLine', rows.slice(head.end, at))
  addSignature(head, [scope])
  head.end = at + 1
}
