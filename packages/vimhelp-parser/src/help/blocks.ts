/** Reads the rows of one container (a section's body, an entry's, a list item) as blocks. */
import type { BlockContent } from 'mdast'
import { readDefinitions } from './definitions.ts'
import { readTaggedEntry } from './entries.ts'
import { exampleNode } from './examples.ts'
import { helpLimits } from './limits.ts'
import { readList } from './lists.ts'
import { readMessage } from './messages.ts'
import { readNote } from './notes.ts'
import { readParagraph } from './paragraphs.ts'
import { flowing } from './phrasing.ts'
import { joinPreformatted, readListing, readPreformatted, readShortLines } from './preformatted.ts'
import { readRecord } from './records.ts'
import { hasTrailingTags, type Row, spanOf } from './rows.ts'
import { type BlockReader, type Reading, type Scope, skipRole } from './scope.ts'
import { isAligned, ruleOf } from './shapes.ts'

const readExample: BlockReader = ({ rows }, at) => {
  const end = skipRole(rows, at, 'example')
  if (end === at) return undefined
  const code = exampleNode(rows.slice(at, end))
  return { blocks: code ? [code] : [], end }
}

const readTagLines: BlockReader = ({ rows }, at) => {
  const end = skipRole(rows, at, 'tags')
  if (end === at) return undefined
  const position = spanOf(rows[at] as Row, rows[end - 1])
  return {
    blocks: [{ type: 'helpTagLine', children: flowing(rows.slice(at, end)), position }],
    end,
  }
}

/** A rule that has no title and is not the top of a table. */
const readRule: BlockReader = ({ rows }, at) => {
  const row = rows[at] as Row
  if (!ruleOf(row) || hasTrailingTags(row)) return undefined
  if (rows[at + 1]?.role === 'text' && isAligned(rows, at + 1)) return undefined
  return { blocks: [{ type: 'thematicBreak', position: spanOf(row) }], end: at + 1 }
}

/** In the order in which they are tried. */
const readers: BlockReader[] = [
  readExample,
  readRecord,
  readListing,
  readRule,
  readMessage,
  readNote,
  readTaggedEntry,
  readList,
  readDefinitions,
  readTagLines,
  readShortLines,
  readParagraph,
]

/** At the nesting limit, only what holds no further blocks. */
const leafReaders: BlockReader[] = [readExample, readTagLines]

function readBlock(scope: Scope, at: number, depth: number): Reading {
  for (const reader of depth < helpLimits.nesting ? readers : leafReaders) {
    const reading = reader(scope, at)
    if (reading) return reading
  }
  return readPreformatted(scope, at)
}

export function readBlocks(rows: Row[], depth = 0): BlockContent[] {
  const scope: Scope = {
    rows,
    margin: marginOf(rows),
    entryLevel: undefined,
    amongEvents: false,
    tableEnd: 0,
    readInner: (inner) => readBlocks(inner, depth + 1),
  }
  const blocks: BlockContent[] = []
  for (let at = 0; at < rows.length; ) {
    const { role } = rows[at] as Row
    if (role === 'blank' || role === 'modeline') {
      at++
      continue
    }
    const reading = readBlock(scope, at, depth)
    const apart = rows[at - 1]?.role === 'blank'
    for (const block of reading.blocks)
      if (!apart || !joinPreformatted(blocks.at(-1), block)) blocks.push(block)
    const [first] = reading.blocks
    const isEntry = first?.type === 'helpEntry'
    scope.amongEvents ||= isEntry && first.kind === 'event'
    scope.entryLevel = isEntry ? rows[skipRole(rows, at, 'tags')]?.level : undefined
    at = reading.end
  }
  return blocks
}

function marginOf(rows: Row[]): number {
  let margin = Number.POSITIVE_INFINITY
  for (const row of rows) if (row.role === 'text' && row.level < margin) margin = row.level
  return margin
}
