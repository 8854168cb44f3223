/** Reads the rows of one container (a section's body, an entry's, a list item) as blocks. */
import type { BlockContent } from 'mdast'
import { isDrawing } from './drawings.ts'
import {
  readBareTagEntry,
  readEntryWithBodyBelow,
  readTaggedEntry,
  readUntaggedEntry,
  tagLineOf,
} from './entries.ts'
import { exampleNode } from './examples.ts'
import { Indents } from './indents.ts'
import { readLabel } from './labels.ts'
import { helpLimits } from './limits.ts'
import { readList } from './lists.ts'
import { readMarkedItems } from './marked-items.ts'
import { readMessage } from './messages.ts'
import { readNote } from './notes.ts'
import { readParagraph } from './paragraphs.ts'
import { readUnlabelledParameters } from './parameters.ts'
import {
  preformattedNode,
  readBracketed,
  readListing,
  readPreformatted,
  readShortLines,
} from './preformatted.ts'
import { readRecord } from './records.ts'
import { hasTrailingTags, type Row, spanOf, textOf } from './rows.ts'
import { type BlockReader, type Preformatted, type Reading, type Scope, skipRole } from './scope.ts'
import { readSeries } from './series/index.ts'
import { readRuledTable } from './series/ruled.ts'
import { readSeparated } from './series/separated.ts'
import { isAligned, ruleOf } from './shapes.ts'

const readExample: BlockReader = ({ rows }, at) => {
  const end = skipRole(rows, at, 'example')
  if (end === at) return undefined
  const code = exampleNode(rows.slice(at, end))
  return { blocks: code ? [code] : [], end }
}

const readTagLines: BlockReader = ({ rows }, at) => {
  const end = skipRole(rows, at, 'tags')
  return end === at ? undefined : { blocks: [tagLineOf(rows.slice(at, end))], end }
}

/** A rule that has no title and is not the top of a drawing. */
const readRule: BlockReader = ({ rows }, at) => {
  const [row, next] = [rows[at] as Row, rows[at + 1]]
  const isRule = ruleOf(row) || (/^-{40,}$/.test(textOf(row)) && !rows[at - 1]?.text.includes('|'))
  if (!isRule || row.role !== 'text' || hasTrailingTags(row)) return undefined
  if (next?.role === 'text' && isDrawing(next)) return undefined
  return { blocks: [{ type: 'thematicBreak', position: spanOf(row) }], end: at + 1 }
}

/** In the order in which they are tried. */
const readers: BlockReader[] = [
  readExample,
  readRecord,
  readRuledTable,
  readListing,
  readMessage,
  readLabel,
  readNote,
  readUnlabelledParameters,
  readMarkedItems,
  readEntryWithBodyBelow,
  readBracketed,
  readSeparated,
  readSeries,
  readRule,
  readTaggedEntry,
  readUntaggedEntry,
  readList,
  readBareTagEntry,
  readTagLines,
  readShortLines,
  readParagraph,
]

/** At the nesting limit, only what holds no further blocks. */
const leafReaders: BlockReader[] = [readExample, readTagLines]

function readBlock(scope: Scope, at: number): Reading {
  for (const reader of scope.depth < helpLimits.nesting ? readers : leafReaders) {
    const reading = reader(scope, at)
    if (reading) return reading
  }
  return readPreformatted(scope, at)
}

/** More lines than this stay a table, whatever touches them. */
const mostAlike = 30

/**
 * Aligned lines that touch are one thing. If only some of them make a table, the columns are in
 * doubt, and all keep Vim's.
 */
function readAlike(scope: Scope, at: number): Reading {
  const { rows } = scope
  const reading = readBlock(scope, at)
  const { blocks, end } = reading
  const next = rows[end]
  if (blocks.length !== 1 || blocks[0]?.type !== 'table' || end - at > mostAlike) return reading
  if (next?.role !== 'text' || rows[at]?.role !== 'text' || rows[at]?.left !== 0) return reading
  if (!isAligned(rows, end) || ruleOf(next) || rows.slice(at, end).some(isExampleRow))
    return reading
  const rest = readBlock({ ...scope }, end).preformatted
  if (rest?.kind !== 'text' || rest.rows.length > mostAlike) return reading
  const last = end + rest.rows.length
  return { blocks: [], preformatted: { rows: rows.slice(at, last), kind: 'text' }, end: last }
}

function isExampleRow({ role }: Row): boolean {
  return role === 'example'
}

export function readBlocks(rows: Row[], depth = 0): BlockContent[] {
  const scope: Scope = {
    rows,
    margin: marginOf(rows),
    entryLevel: undefined,
    amongEvents: false,
    refusedEnd: 0,
    unseparatedEnd: 0,
    prose: -1,
    proseLevel: -1,
    amongMessages: false,
    depth,
    readInner: (inner) => readBlocks(inner, depth + 1),
  }
  const blocks: BlockContent[] = []
  const indents = new Indents(scope.margin, depth === 0)
  let open: Preformatted | undefined
  const close = (): void => {
    if (!open) return
    const node = preformattedNode(open)
    indents.apply([node], open.rows)
    blocks.push(node)
  }
  for (let at = 0; at < rows.length; ) {
    const { role } = rows[at] as Row
    if (role === 'blank' || role === 'modeline') {
      at++
      continue
    }
    const reading = readAlike(scope, at)
    const { preformatted } = reading
    if (open && preformatted && isOnePicture(open, rows[at - 1], preformatted)) {
      open.rows.push(rows[at - 1] as Row)
      for (const row of preformatted.rows) open.rows.push(row)
    } else {
      close()
      open = preformatted
    }
    indents.apply(reading.blocks, rows.slice(at, Math.min(reading.end, at + 12)))
    for (const block of reading.blocks) blocks.push(block)
    scope.amongEvents ||= reading.blocks.some(
      (block) => block.type === 'helpEntry' && block.kind === 'event',
    )
    // Text that is set in further does not part two entries.
    if (reading.level !== undefined || (rows[at] as Row).level <= (scope.entryLevel ?? 0))
      scope.entryLevel = reading.level
    at = reading.end
  }
  close()
  return blocks
}

/** Preformatted text goes on after one empty line. */
function isOnePicture(above: Preformatted, gap: Row | undefined, below: Preformatted): boolean {
  const isNext = gap?.role === 'blank' && above.rows.at(-1)?.line === gap.line - 1
  return isNext && above.kind === 'text' && below.kind === 'text'
}

function marginOf(rows: Row[]): number {
  let margin = Number.POSITIVE_INFINITY
  for (const row of rows) if (row.role === 'text' && row.level < margin) margin = row.level
  return margin
}
