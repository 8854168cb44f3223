/** What the block readers share: the rows of one container, and how far an indented body reaches. */
import type { BlockContent, Paragraph, PhrasingContent } from 'mdast'
import type { Node, Position } from 'unist'
import { isMidSentence } from './line-ends.ts'
import type { HelpPreformatted } from './nodes.ts'
import { spanOfNodes } from './phrases.ts'
import { brokenLines, flowing, type Gap, keptGap } from './phrasing.ts'
import { type Row, spanOf } from './rows.ts'
import { endsSentence, findWideGap, isAddress } from './shapes.ts'

export interface Scope {
  rows: Row[]
  /** The least indent of the container's text. */
  margin: number
  /** The level of the entry that was read last, if nothing else came after it. */
  entryLevel: number | undefined
  /** Whether an entry for an autocommand event was read in this container. */
  amongEvents: boolean
  /** Rows before this index were weighed as a series and are none. */
  refusedEnd: number
  /** The same, for rows that only a dash or a colon would make one. */
  unseparatedEnd: number
  /** The index of the row after the last paragraph, and that paragraph's indent. */
  prose: number
  proseLevel: number
  /** Whether an error message was read in this container. */
  amongMessages: boolean
  /** How many containers lie around this one. */
  depth: number
  /** Reads the rows of a container inside this one. */
  readInner: (rows: Row[]) => BlockContent[]
}

export interface Reading {
  blocks: BlockContent[]
  /** The index of the first row that is left. */
  end: number
  /** The indent of the entries read, if they are a series. */
  level?: number
  /** In place of blocks: rows that keep their columns. They may yet join those that follow. */
  preformatted?: Preformatted
}

export interface Preformatted {
  rows: Row[]
  kind: HelpPreformatted['kind']
}

/** Reads what starts in `scope.rows[at]`, if it is the reader's kind of block. */
export type BlockReader = (scope: Scope, at: number) => Reading | undefined

export function skipRole(rows: Row[], at: number, role: Row['role']): number {
  let end = at
  while (rows[end]?.role === role) end++
  return end
}

/**
 * The end of the rows from `at` on that are indented more than `level`, or by at least `resumes`
 * after an empty line. Tag lines go with the text below them, wherever they stand.
 */
export function bodyEnd(
  rows: Row[],
  at: number,
  level: number,
  resumes: number,
  stopsAt?: (row: Row, index: number) => boolean,
): number {
  let end = at
  let apart = false
  for (let index = at; index < rows.length; index++) {
    const row = rows[index] as Row
    if (row.role === 'blank') apart = true
    else if (row.role === 'tags') {
      // Tags at the margin open an entry; tags between text and an empty line name that text.
      if (row.level <= level) break
      if (index === end && rows[index + 1]?.role === 'blank') end++
    } else if (row.role === 'example') {
      if (standsOutside(rows, index, level)) break
      if (row.from < row.to) end = index + 1
      apart = row.from === row.to
    } else if (
      row.role === 'text' &&
      row.level >= (apart ? resumes : level + 1) &&
      !stopsAt?.(row, index)
    ) {
      end = index + 1
      apart = false
    } else {
      const leadsOn =
        end === index && end > at && (opensParagraph(rows, end - 1) || headsTable(rows, end - 1))
      return leadsOn ? end - 1 : end
    }
  }
  return end
}

/** Whether a row is set in only as the first line of the paragraph below it. */
function opensParagraph(rows: Row[], at: number): boolean {
  const [above, row, next] = [rows[at - 1], rows[at] as Row, rows[at + 1] as Row]
  if (row.role !== 'text' || row.level - next.level > 4) return false
  return (above?.role !== 'text' || endsSentence(above)) && isMidSentence(row, next)
}

/** Whether a row is set in only because the table below it has no title for its first column. */
export function headsTable(rows: Row[], at: number): boolean {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  if (row.mark !== '~' || next?.role !== 'text' || !findWideGap(row)) return false
  return next.level < row.level && findWideGap(next)?.column === row.level
}

/** An example that opens after an empty line, and no further in than `level`, is not of that body. */
export function standsOutside(rows: Row[], at: number, level: number): boolean {
  const [row, marker] = [rows[at] as Row, rows[at - 1]]
  // One line at a term's indent, with text right below it there, is the name of the next item.
  const next = rows[at + 1]
  if (marker?.role === 'blank' && row.level === level && next?.closes && next.role === 'text')
    if (next.level === level) return true
  const isApart = marker?.role === 'blank' && rows[at - 2]?.text === ''
  return isApart && row.from < row.to && row.level < level
}

/** From the start of `first` to the end of the last block, or of `first` if there is none. */
export function spanOver(first: Row, blocks: Node[]): Position {
  const position = spanOf(first)
  for (const block of blocks) {
    const { start, end } = block.position ?? position
    if ((start.offset ?? 0) < (position.start.offset ?? 0)) position.start = start
    if ((end.offset ?? 0) > (position.end.offset ?? 0)) position.end = end
  }
  return position
}

/** Running text in which a URL that has a line to itself keeps it. */
function withAddressesApart(rows: Row[], gap: Gap): PhrasingContent[] {
  const read = (joined: Row[]): PhrasingContent[] => flowing(joined, '\n', gap)
  if (rows.length === 1 || !rows.some(isAddress)) return read(rows)
  return brokenLines(rows, (row, next) => !isAddress(row) && !isAddress(next), read)
}

export function paragraphOf(rows: Row[], gap: Gap = keptGap): Paragraph {
  const children = withAddressesApart(rows, gap)
  return { type: 'paragraph', children, position: spanOfNodes(children) }
}
