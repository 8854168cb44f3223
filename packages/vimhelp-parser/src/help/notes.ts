/** "Note:" and "Warning:" blocks. */
import type { BlockContent } from 'mdast'
import { paragraphEnd } from './paragraphs.ts'
import { type Row, restOf, skipBlanks } from './rows.ts'
import { type BlockReader, bodyEnd, paragraphOf, skipRole, spanOver } from './scope.ts'
import { findNoteLabel, isAligned } from './shapes.ts'

export const readNote: BlockReader = (scope, at) => {
  const { rows } = scope
  const row = rows[at] as Row
  const label = row.role === 'text' && findNoteLabel(row)
  if (!label) return undefined
  const textAt = skipBlanks(row.text, label.end, row.to)
  const alone = textAt >= row.textEnd
  if (!alone && (row.mark || isAligned([restOf(row, textAt)], 0))) return undefined
  const opening = alone ? at + 1 : paragraphEnd(scope, at)
  let end = opening
  // A label on a line of its own covers the lines below it, up to an empty one.
  while (alone && rows[end]?.role === 'text' && (rows[end] as Row).level >= row.level) end++
  if (end === opening || rows[end]?.role === 'example')
    end = bodyEnd(rows, end, row.level, Number.POSITIVE_INFINITY)
  if (alone && skipRole(rows, opening, 'blank') >= end) return undefined
  const children: BlockContent[] = [
    paragraphOf(rows.slice(at, opening)),
    ...scope.readInner(rows.slice(opening, end)),
  ]
  const position = spanOver(row, children)
  return { blocks: [{ type: 'helpNote', kind: label.kind, children, position }], end }
}
