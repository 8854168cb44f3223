/** Reads the rows between two headings as blocks. */
import type { BlockContent } from 'mdast'
import { exampleNode } from './examples.ts'
import { aligned, flowing } from './phrasing.ts'
import { type Row, spanOf } from './rows.ts'
import { findGap, isDrawn } from './shapes.ts'

export function readBlocks(rows: Row[]): BlockContent[] {
  const blocks: BlockContent[] = []
  for (let at = 0; at < rows.length; ) {
    const first = rows[at] as Row
    let end = at + 1
    while (rows[end]?.role === first.role) end++
    const run = rows.slice(at, end)
    const position = spanOf(first, run.at(-1))
    at = end
    const code = first.role === 'example' && exampleNode(run)
    if (code) blocks.push(code)
    if (first.role === 'tags')
      blocks.push({ type: 'helpTagLine', children: flowing(run), position })
    if (first.role !== 'text') continue
    if (
      run.some((row) => row.mark || row.indent !== first.indent || findGap(row) || isDrawn(row))
    ) {
      const children = aligned(run, { margin: 0, headings: true })
      position.start = { line: first.line, column: 1, offset: first.offset }
      blocks.push({ type: 'helpPreformatted', kind: 'text', children, position })
    } else blocks.push({ type: 'paragraph', children: flowing(run), position })
  }
  return blocks
}
