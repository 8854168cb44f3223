/**
 * Entries: a head and the body indented below it. A tagged head is one by itself. Untagged heads
 * are weighed as a series, since a table of two columns looks the same row by row.
 */
import type { BlockContent } from 'mdast'
import { findHead, type Head, optionLine } from './entry-head.ts'
import { entryKind } from './entry-kind.ts'
import type { HelpEntry } from './nodes.ts'
import { oneLine } from './phrasing.ts'
import { hasTrailingTags, type Row, spanOf, textOf } from './rows.ts'
import { type BlockReader, bodyEnd, type Scope, skipRole, spanOver } from './scope.ts'
import { findListMarker, findWideGap, isAligned, looksLikeCode } from './shapes.ts'
import { countWords } from './words.ts'

interface Candidate {
  head: Head
  /** The index of the first row after the body. */
  end: number
}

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

function isNamedByTag({ name, tags }: Head): boolean {
  const word = name.replace(/^\["x\]|^\*/, '').split(/[\s({[*]/, 1)[0] ?? ''
  return tags.some((tag) => tag.endsWith(word) || tag.endsWith(`${word}()`))
}

/** The head at `at` if its tags make it an entry, whatever stands around it. */
export function findTaggedHead(rows: Row[], at: number): Head | undefined {
  const head = findHead(rows, at)
  return head && isTagged(rows, head) ? head : undefined
}

function isTagged(rows: Row[], head: Head): boolean {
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
  // A tag above a table names the table, not its first row.
  const next = rows[head.end]
  const gap = next?.role === 'text' && next.level === head.level && findWideGap(next)
  if (!gap) return true
  if (findWideGap(next, gap.end)) return false
  return isNamedByTag(head) || hasTrailingTags(rows[head.end - 1] as Row)
}

function withBody(rows: Row[], head: Head): Candidate {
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

function entryNode(scope: Scope, { head, end }: Candidate): HelpEntry {
  const below = scope.rows.slice(head.end, end)
  const parts = head.parts.map(({ type, rows }): BlockContent => {
    return { type, children: oneLine(rows), position: spanOf(rows[0] as Row, rows.at(-1)) }
  })
  const children = parts.concat(scope.readInner(head.inline ? [head.inline, ...below] : below))
  const position = spanOver(head.parts[0]?.rows[0] as Row, children)
  return { type: 'helpEntry', kind: entryKind(head.name, head.tags), children, position }
}

export const readTaggedEntry: BlockReader = (scope, at) => {
  const head = findTaggedHead(scope.rows, at)
  if (!head) return undefined
  const candidate = withBody(scope.rows, head)
  return { blocks: [entryNode(scope, candidate)], end: candidate.end }
}

/** A term with one description, not a row of three columns or a line above some code. */
function isDefinition(rows: Row[], head: Head): boolean {
  const below = firstBodyRow(rows, head)
  if (head.inline) {
    const hangs = below?.role !== 'text' || Math.abs(below.level - head.inline.level) <= 8
    return hangs && !isAligned([head.inline], 0)
  }
  if (below?.role !== 'text' || below.mark) return false
  if (head.parts.length > 6 && !looksLikeCode(head.name)) return false
  return !isAligned([below], 0) && !findListMarker(below) && countWords(textOf(below), 3) === 3
}

/** The lines of prose in a description. */
function proseLines(rows: Row[], { head, end }: Candidate): number {
  let lines = head.inline && countWords(textOf(head.inline), 2) === 2 ? 1 : 0
  for (let at = head.end; at < end; at++) {
    const row = rows[at] as Row
    if (row.role === 'text' && !findWideGap(row) && countWords(textOf(row), 1) === 1) lines++
  }
  return lines
}

/** Definitions in a series: entries if they stand among entries or their descriptions are long. */
export const readDefinitions: BlockReader = (scope, at) => {
  const { rows } = scope
  if (at < scope.tableEnd) return undefined
  const series: Candidate[] = []
  let amongEntries = false
  let end = at
  for (let next = at; next < rows.length; next = skipRole(rows, end, 'blank')) {
    const head = findHead(rows, next)
    const level = series[0]?.head.level ?? head?.level
    if (head && head.level === level && isTagged(rows, head)) amongEntries = true
    if (amongEntries || !head || head.level !== level || !isDefinition(rows, head)) break
    series.push(withBody(rows, head))
    end = (series.at(-1) as Candidate).end
  }
  const first = series[0]?.head
  if (!first) return undefined
  const after = rows[end]
  const inTable =
    !amongEntries && after?.role === 'text' && after.level === first.level && isAligned(rows, end)
  amongEntries ||= scope.entryLevel === first.level
  const lengths = series.map((candidate) => proseLines(rows, candidate))
  const total = lengths.reduce((sum, lines) => sum + lines, 0)
  const wordy = total >= (lengths.some((lines) => lines >= 4) ? 1.25 : 1.5) * series.length
  const documents = looksLikeCode(first.name) && !first.inline
  if (inTable || !(amongEntries || wordy || documents)) {
    scope.tableEnd = end
    return undefined
  }
  return { blocks: series.map((candidate) => entryNode(scope, candidate)), end }
}
