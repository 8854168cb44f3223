/** Entries: a head and the body below it. Here, those that their tags show to be one. */
import type { BlockContent, PhrasingContent } from 'mdast'
import {
  findHead,
  type Head,
  isLoneName,
  isNamedByTag,
  mostRows,
  namesSetting,
  namingTags,
  optionLine,
} from './entry-head.ts'
import { entryKind } from './entry-kind.ts'
import type { HelpEntry, HelpTagLine } from './nodes.ts'
import { brokenLines, flowing, keptGap, oneLine } from './phrasing.ts'
import { columnAt, hasTrailingTags, type Row, spanOf, textOf } from './rows.ts'
import { type BlockReader, bodyEnd, type Scope, skipRole, spanOver } from './scope.ts'
import { findWideGap, looksLikeCode, parameterLabel, ruleOf } from './shapes.ts'
import { isSignature } from './signatures.ts'

/** The indented row with which the body starts below the head, an example's too. */
function firstBodyRow(rows: Row[], head: Head): Row | undefined {
  let at = skipRole(rows, head.end, 'tags')
  // Only a tagged head may stand apart from its body.
  if (rows[at]?.role === 'blank' && (head.tags.length > 0 || rows[at]?.text !== '')) at++
  const row = rows[at]
  return row?.role === 'example' || (row?.role === 'text' && row.level > head.level)
    ? row
    : undefined
}

/** Spares most paragraphs the search for a head: they hold no tag at all. */
function hasStarAhead(rows: Row[], at: number): boolean {
  for (let index = at; index <= at + mostRows; index++) {
    const row = rows[index]
    if (row?.role !== 'text') return row?.role === 'tags'
    if (row.text.includes('*')) return true
  }
  return false
}

/** The head at `at` if its tags make it an entry, whatever stands around it. */
export function findTaggedHead(rows: Row[], at: number): Head | undefined {
  const head = hasStarAhead(rows, at) ? findHead(rows, at) : undefined
  return head && isTagged(rows, at, head) ? head : undefined
}

function isTagged(rows: Row[], at: number, head: Head): boolean {
  if (head.tags.length === 0) return false
  const below = firstBodyRow(rows, head)
  if (!head.inline) {
    if (below?.role === 'text') return true
    const next = rows[head.end]
    if (optionLine.test(head.name)) return true
    // A tag may also be the first word of a sentence.
    if (head.name.startsWith('*')) return next?.role !== 'text' || !/^\S+ \p{Ll}+ /u.test(head.name)
    const isCall = /^[\w.#:]+\([^()]*\)$/.test(head.name) && isNamedByTag(head)
    const runsOn = !isCall && next?.role === 'text' && !/^[\p{Lu}\p{Lo}]/u.test(textOf(next))
    const ownTags = head.parts.some(
      ({ type, rows }) => type === 'helpSignature' && rows.some(hasTrailingTags),
    )
    return looksLikeCode(head.name) && !runsOn && (ownTags || isNamedByTag(head))
  }
  if (findWideGap(head.inline)) return false
  const next = rows[head.end]
  // A packed row with a tag and a mere phrase, or a plain word, may be a table's; its series decides.
  const packed =
    rows[at - 1]?.role === 'text' || (next?.role === 'text' && next.level === head.level)
  const isCell = !isSentence(head.inline) || (!below && /^[a-z_]{4,}$/.test(head.name))
  const aboveRow = !below && next?.role === 'text' && next.level === head.level && findWideGap(next)
  if (isCell && (aboveRow || (packed && head.end === at + 1))) return false
  // A tag above a table names the table, not its first row.
  const gap = next?.role === 'text' && next.level === head.level && findWideGap(next)
  if (!gap) return true
  if (findWideGap(next, gap.end)) return false
  return isNamedByTag(head) || hasTrailingTags(rows[head.end - 1] as Row)
}

/** Starts with a capital, and ends in a full stop or fills its line. */
export function isSentence(row: Row): boolean {
  const text = textOf(row)
  return (
    /^[\p{Lu}\p{Lo}[{]/u.test(text) &&
    (/[.:。](?:\s|$)/.test(text) || columnAt(row, row.textEnd) > 68)
  )
}

function entryEnd(rows: Row[], head: Head): number {
  const below = firstBodyRow(rows, head)
  const textLevel = below?.role === 'text' ? below.level : head.inline?.level
  if (textLevel === undefined && below === undefined)
    return flushBodyEnd(rows, head.end, head.level)
  const least = head.tags.length > 0 ? head.level + 4 : Number.POSITIVE_INFINITY
  const resumes = Math.min(textLevel ?? head.level + 1, least)
  return bodyEnd(rows, head.end, head.level, resumes)
}

/** A rule with tags below it. */
function opensNextEntry(rows: Row[], at: number): boolean {
  return rows[at + 1]?.role === 'tags' && ruleOf(rows[at]) !== undefined
}

/** A body that is not indented reaches to the next tag that is no error number. */
function flushBodyEnd(rows: Row[], start: number, level: number): number {
  let end = start
  for (let at = end; at < rows.length; at++) {
    const row = rows[at] as Row
    if (row.role === 'text' && (row.level < level || opensNextEntry(rows, at))) break
    if (hasTrailingTags(row) && !/\*[EW]\d+\*$/.test(row.text.slice(row.to - 8, row.to))) break
    if (row.from < row.to) end = at + 1
  }
  return end
}

export function tagLineOf(rows: Row[]): HelpTagLine {
  return {
    type: 'helpTagLine',
    children: flowing(rows),
    position: spanOf(rows[0] as Row, rows.at(-1)),
  }
}

/** A signature keeps its gaps, and the breaks between the lines of an option's default. */
function signatureText(rows: Row[]): PhrasingContent[] {
  if (!optionLine.test(textOf(rows[0] as Row))) return oneLine(rows, keptGap)
  const joins = (row: Row, next: Row): boolean =>
    row.role === 'tags' || next.role === 'tags' || !/^[^":]{1,40}:\s|^["(]/.test(textOf(next))
  return brokenLines(rows, joins, oneLine)
}

export function entryOf(
  scope: Pick<Scope, 'amongEvents' | 'readInner'>,
  head: Pick<Head, 'parts' | 'tags' | 'name'>,
  body: Row[],
): HelpEntry {
  const parts = head.parts.map(({ type, rows }): BlockContent => {
    const children = type === 'helpSignature' ? signatureText(rows) : oneLine(rows)
    return { type, children, position: spanOver(rows[0] as Row, children) }
  })
  const children = parts.concat(scope.readInner(body))
  const position = spanOver((head.parts[0]?.rows[0] ?? body[0]) as Row, children)
  const kind = entryKind(head.name, head.tags, scope.amongEvents)
  return { type: 'helpEntry', kind, children, position }
}

function reader(takes: (head: Head) => boolean): BlockReader {
  return (scope, at) => {
    const head = findTaggedHead(scope.rows, at)
    if (!head || !takes(head)) return undefined
    const end = entryEnd(scope.rows, head)
    const below = scope.rows.slice(head.end, end)
    const entry = entryOf(scope, head, head.inline ? [head.inline, ...below] : below)
    return { blocks: [entry], end, level: head.level }
  }
}

/** One whose body starts beside its name may be a row of a table, so its series is asked first. */
export const readEntryWithBodyBelow = reader((head) => !head.inline)
export const readTaggedEntry = reader(() => true)

/** Among entries, or if it spells a command, a signature above text that is set in needs no tag. */
export const readUntaggedEntry: BlockReader = (scope, at) => {
  const { rows } = scope
  const [row, gap, below] = [rows[at] as Row, rows[at + 1], rows[at + 2]]
  if (row.role !== 'text' || row.mark || gap?.role !== 'blank') return undefined
  const name = textOf(row)
  if (row.level !== scope.entryLevel && !(row.level === 0 && /^:\w+\[\w+\]/.test(name)))
    return undefined
  if (below?.role !== 'text' || below.level < row.level + 2 || rows[at - 1]?.role === 'text')
    return undefined
  if (!looksLikeCode(name) || !isSignature(row, false, false)) return undefined
  const end = bodyEnd(rows, at + 1, row.level, below.level)
  const head = { parts: [{ type: 'helpSignature' as const, rows: [row] }], tags: [], name }
  return { blocks: [entryOf(scope, head, rows.slice(at + 1, end))], end, level: row.level }
}

/** A setting that only its tag names: the text below it, which is not indented, is its body. */
export const readBareTagEntry: BlockReader = (scope, at) => {
  const { rows } = scope
  const below = skipRole(rows, at, 'tags')
  // Tags right under a heading are the section's.
  if (below === at || scope.depth > 0) return undefined
  const tagRows = rows.slice(at, below)
  const tags = tagRows.flatMap(namingTags)
  const text = rows[skipRole(rows, below, 'blank')]
  if (
    isLoneName(rows[at] as Row) &&
    rows[below]?.role !== 'text' &&
    (text?.role !== 'text' || text.text[text.from] === '*')
  ) {
    const parts = tagRows.map((row) => ({ type: 'helpSignature' as const, rows: [row] }))
    return { blocks: [entryOf(scope, { parts, tags, name: tags[0] ?? '' }, [])], end: below }
  }
  const namesTextAbove =
    rows[at - 1]?.role === 'text' && !ruleOf(rows[at - 1]) && rows[below]?.role === 'blank'
  if ((text?.role !== 'text' && text?.role !== 'example') || namesTextAbove) return undefined
  // Tags in the middle of a sentence open nothing.
  const lead = rows[at - 1]?.role === 'blank' ? rows[at - 2] : undefined
  const last = lead?.role === 'text' ? textOf(lead).at(-1) : undefined
  if (last === ',' || (last === ':' && text.role === 'example')) return undefined
  // A tag at the margin, above text that is set in, stands where a signature would.
  const { level } = rows[at] as Row
  const isSetIn =
    level <= 1 &&
    text.role === 'text' &&
    text.level > level &&
    text.level <= 16 &&
    /[\p{L}\d]{2}/u.test(textOf(text))
  const hasFields = text.mark === '~' && parameterLabel.test(textOf(text))
  // A topic's tag at the right may stand above the setting's at the margin.
  const atMargin = tagRows.findIndex(
    (row) => row.level <= 1 && namesSetting(namingTags(row)[0] ?? ''),
  )
  const nameAt = namesSetting(tags[0] ?? '') ? 0 : Math.max(0, atMargin)
  const name = (nameAt > 0 ? namingTags(tagRows[nameAt] as Row) : tags)[0]
  if (!name || !(isSetIn || hasFields || ((at > 0 || name.startsWith("'")) && namesSetting(name))))
    return undefined
  if (hasTrailingTags(text) && !/\*[EW]\d+\*$/.test(text.text)) return undefined
  const end = isSetIn ? bodyEnd(rows, below, level, level + 1) : flushBodyEnd(rows, below, 0)
  const parts = tagRows.map((row, index): Head['parts'][number] => {
    const isName =
      index === nameAt || (isSetIn ? row.level === level : namingTags(row).some(namesSetting))
    return { type: isName ? 'helpSignature' : 'helpTagLine', rows: [row] }
  })
  const head = { parts, tags, name: name.replace(/^'(?=.:)/, '') }
  return { blocks: [entryOf(scope, head, rows.slice(below, end))], end }
}
