/** A short title above labelled fields, as each patch has in Vim's release notes. */
import type { BlockContent } from 'mdast'
import { spanOfNodes } from './phrases.ts'
import { flowing } from './phrasing.ts'
import { columnAt, type Row, restOf, startOf, textOf } from './rows.ts'
import { type BlockReader, paragraphOf } from './scope.ts'
import { findGap, findListMarker } from './shapes.ts'

const label = /[A-Z][a-z]{2,15}:[ \t]+(?=\S)/y

/** Where the value of a field starts, or -1. */
function valueAt(row: Row | undefined, level: number): number {
  if (row?.role !== 'text' || row.level !== level || row.mark) return -1
  label.lastIndex = row.from
  return label.test(row.text) && label.lastIndex < row.textEnd ? label.lastIndex : -1
}

const title = /^[A-Z][a-z]+ \d[\w.-]*(?: \(.*\))?$/

export const readRecord: BlockReader = (scope, at) => {
  const { rows } = scope
  const first = rows[at] as Row
  if (valueAt(rows[at + 1], first.level) < 0 || first.mark || !title.test(textOf(first)))
    return undefined
  const name = flowing([first])
  const children: BlockContent[] = [
    { type: 'helpSignature', children: name, position: spanOfNodes(name) },
  ]
  let end = at + 1
  for (
    let value = valueAt(rows[end], first.level);
    value >= 0;
    value = valueAt(rows[end], first.level)
  ) {
    const field = rows[end] as Row
    const column = columnAt(field, value)
    const start = end++
    let plain = !findGap(field, value)?.wide
    for (let row = rows[end]; row?.role === 'text' && row.level > first.level; row = rows[++end]) {
      plain &&= row.level === column && !row.mark && !findGap(row)?.wide && !findListMarker(row)
    }
    if (plain) children.push(paragraphOf(rows.slice(start, end), ' '))
    else {
      const labelEnd = field.text.indexOf(':', field.from) + 1
      children.push(paragraphOf([startOf(field, labelEnd)]))
      for (const block of scope.readInner([restOf(field, value), ...rows.slice(start + 1, end)]))
        children.push(block)
    }
  }
  const position = spanOfNodes(children)
  return {
    blocks: [{ type: 'helpEntry', kind: 'other', children: children.slice(), position }],
    end,
  }
}
