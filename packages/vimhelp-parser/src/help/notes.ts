/** "Note:" and "Warning:" blocks. */
import type { BlockContent } from 'mdast'
import { countWords } from './count-words.ts'
import { listEnd } from './lists.ts'
import type { HelpNote } from './nodes.ts'
import { paragraphEnd } from './paragraphs.ts'
import { type Row, restOf, skipBlanks, startOf, textOf } from './rows.ts'
import {
  type BlockReader,
  bodyEnd,
  paragraphOf,
  type Reading,
  type Scope,
  skipRole,
  spanOver,
} from './scope.ts'
import { findListMarker, findNoteLabel, isAligned, type NoteLabel } from './shapes.ts'

export const readNote: BlockReader = (scope, at) => {
  const { rows } = scope
  const row = rows[at] as Row
  const label = row.role === 'text' && findNoteLabel(row)
  if (!label) return undefined
  const textAt = skipBlanks(row.text, label.end, row.to)
  const alone = textAt >= row.textEnd
  if (!alone && (row.mark || isAligned([restOf(row, textAt)], 0))) return undefined
  const flush = rows[at + 1]?.role === 'text' && rows[at + 1]?.level === row.level
  if (!alone && !flush && findListMarker(restOf(row, textAt)))
    return readListNote(scope, at, label, textAt)
  const opening = alone ? at + 1 : paragraphEnd(scope, at)
  let end = opening
  // A label on a line of its own covers the lines below it, up to an empty one or the next label.
  while (alone && isCovered(rows[end], row)) end++
  // So does one that opens its paragraph, for the sentences that follow at its indent.
  const opensText =
    rows[at - 1]?.role !== 'text' && row.left === 0 && rows[opening - 1]?.level === row.level
  while (!alone && opensText && isSentenceOf(rows, end, row)) end = paragraphEnd(scope, end)
  // A list that it opens is covered to its last item.
  if (alone && findListMarker(rows[opening])) end = Math.max(end, listEnd(scope, opening))
  if (end === opening || rows[end]?.role === 'example')
    end = bodyEnd(rows, end, row.level, Number.POSITIVE_INFINITY)
  // One that is set in as a whole covers what follows its examples too.
  while (
    alone &&
    row.level > scope.margin &&
    followsExample(rows, end) &&
    isCovered(rows[end + Number(rows[end]?.role === 'blank')], row)
  ) {
    end++
    while (isCovered(rows[end], row)) end++
    if (rows[end]?.role === 'example') end = bodyEnd(rows, end, row.level, Number.POSITIVE_INFINITY)
  }
  // The sentence that the example interrupted may go on.
  const tail = rows[end]
  if (rows[end - 1]?.role === 'example' && tail?.role === 'text' && tail.level === row.level)
    if (/^\p{Ll}/u.test(textOf(tail)) && !isAligned([tail], 0)) end = paragraphEnd(scope, end)
  if (alone && skipRole(rows, opening, 'blank') >= end) return undefined
  const children: BlockContent[] = [
    paragraphOf(rows.slice(at, opening)),
    ...scope.readInner(rows.slice(opening, end)),
  ]
  return { blocks: [noteNode(row, label, children)], end }
}

/** Whether `rows[at]` comes right after an example, with no empty line. */
function followsExample(rows: Row[], at: number): boolean {
  return rows[at - 1]?.role === 'example' && rows[at]?.text !== ''
}

function isSentenceOf(rows: Row[], at: number, label: Row): boolean {
  const row = rows[at]
  if (!row || !isCovered(row, label) || row.level !== label.level || row.mark) return false
  return !findListMarker(row) && !isAligned(rows, at) && countWords(textOf(row), 2) === 2
}

function isCovered(row: Row | undefined, label: Row): boolean {
  return row?.role === 'text' && row.level >= label.level && !findNoteLabel(row)
}

/** A list that starts on the label's line. */
function readListNote(scope: Scope, at: number, label: NoteLabel, textAt: number): Reading {
  const row = scope.rows[at] as Row
  const first = restOf(row, textAt)
  const end = bodyEnd(scope.rows, at + 1, row.level, first.level)
  const list = scope.readInner([first, ...scope.rows.slice(at + 1, end)])
  return { blocks: [noteNode(row, label, [paragraphOf([startOf(row, label.end)]), ...list])], end }
}

function noteNode(row: Row, { kind }: NoteLabel, children: BlockContent[]): HelpNote {
  return { type: 'helpNote', kind, children, position: spanOver(row, children) }
}
