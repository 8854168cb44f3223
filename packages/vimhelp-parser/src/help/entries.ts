/** Entries: a head and the body below it. Here, those that their tags show to be one. */
import type { BlockContent } from 'mdast'
import { findHead, type Head, isNamedByTag, mostRows, optionLine } from './entry-head.ts'
import { entryKind } from './entry-kind.ts'
import type { HelpEntry } from './nodes.ts'
import { oneLine } from './phrasing.ts'
import { columnAt, hasTrailingTags, type Row, spanOf, textOf } from './rows.ts'
import { type BlockReader, bodyEnd, type Scope, skipRole, spanOver } from './scope.ts'
import { findWideGap, looksLikeCode } from './shapes.ts'

export interface Candidate {
  head: Head
  /** The index of the first row after the body. */
  end: number
}

/** The indented row with which the body starts below the head, an example's too. */
export function firstBodyRow(rows: Row[], head: Head): Row | undefined {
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

export function isTagged(rows: Row[], at: number, head: Head): boolean {
  if (head.tags.length === 0) return false
  const below = firstBodyRow(rows, head)
  if (!head.inline) {
    if (below?.role === 'text') return true
    if (optionLine.test(head.name) || head.name.startsWith('*')) return true
    const next = rows[head.end]
    const runsOn = next?.role === 'text' && !/^[\p{Lu}\p{Lo}]/u.test(textOf(next))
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

export function withBody(rows: Row[], head: Head): Candidate {
  const below = firstBodyRow(rows, head)
  const textLevel = below?.role === 'text' ? below.level : head.inline?.level
  if (textLevel === undefined && below === undefined) return { head, end: flushBodyEnd(rows, head) }
  const least = head.tags.length > 0 ? head.level + 4 : Number.POSITIVE_INFINITY
  const resumes = Math.min(textLevel ?? head.level + 1, least)
  return { head, end: bodyEnd(rows, head.end, head.level, resumes) }
}

/** A body that is not indented reaches to the next tag that is no error number. */
function flushBodyEnd(rows: Row[], head: Head): number {
  let end = head.end
  for (let at = end; at < rows.length; at++) {
    const row = rows[at] as Row
    if (row.role === 'text' && row.level < head.level) break
    if (hasTrailingTags(row) && !/\*[EW]\d+\*$/.test(row.text.slice(row.to - 8, row.to))) break
    if (row.from < row.to) end = at + 1
  }
  return end
}

export function entryNode(scope: Scope, { head, end }: Candidate): HelpEntry {
  const below = scope.rows.slice(head.end, end)
  const parts = head.parts.map(({ type, rows }): BlockContent => {
    return { type, children: oneLine(rows), position: spanOf(rows[0] as Row, rows.at(-1)) }
  })
  const children = parts.concat(scope.readInner(head.inline ? [head.inline, ...below] : below))
  const position = spanOver(head.parts[0]?.rows[0] as Row, children)
  return {
    type: 'helpEntry',
    kind: entryKind(head.name, head.tags, scope.amongEvents),
    children,
    position,
  }
}

export const readTaggedEntry: BlockReader = (scope, at) => {
  const head = findTaggedHead(scope.rows, at)
  if (!head) return undefined
  const candidate = withBody(scope.rows, head)
  return { blocks: [entryNode(scope, candidate)], end: candidate.end }
}
