/** A grid as entries: the last column is each entry's body, and the cells before it are its name. */
import type { BlockContent } from 'mdast'
import { entryOf } from '../entries.ts'
import type { Head } from '../entry-head.ts'
import type { HelpEntry } from '../nodes.ts'
import { oneLine } from '../phrasing.ts'
import { between, type Row, textOf } from '../rows.ts'
import { type Scope, spanOver } from '../scope.ts'
import { tagsOf } from './form.ts'
import { descriptionOf, type GridRow } from './grid.ts'
import { shareDescriptions } from './shared-description.ts'
import { indentsOf } from './table.ts'

export function entryNodes(scope: Scope, grid: GridRow[]): BlockContent[] {
  shareDescriptions(grid)
  const indents = indentsOf(grid)
  const entries: BlockContent[] = []
  let head: Pick<Head, 'parts' | 'tags' | 'name'> | undefined
  for (const [at, row] of grid.entries()) {
    const name = nameOf(row)
    head ??= { parts: [], tags: [], name: textOf(name[0] ?? row.head) }
    if (row.tagRows.length > 0) head.parts.push({ type: 'helpTagLine', rows: row.tagRows })
    const signature = [...name, ...row.tags].sort((a, b) => a.line - b.line)
    if (signature.length > 0) head.parts.push({ type: 'helpSignature', rows: signature })
    for (const tag of tagsOf(row)) head.tags.push(tag)
    const body = descriptionOf(row)
    // Terms that follow each other with no description share the next one.
    const next = grid[at + 1]
    if (body.length === 0 && next && (next.tagRows[0] ?? next.head).line === row.head.line + 1)
      continue
    const entry = entryOf(scope, head, body)
    if (indents[at]) entry.data = { helpIndent: indents[at] }
    entries.push(entry)
    scope.amongEvents ||= entry.kind === 'event'
    head = undefined
  }
  return entries
}

/** The header of the two columns, as an entry that is all `strong`. */
export function headerEntry(header: GridRow): HelpEntry {
  const block = (type: 'helpSignature' | 'paragraph', rows: Row[]): BlockContent[] => {
    const children = oneLine(rows)
    const position = spanOver(rows[0] ?? header.head, children)
    return rows.length > 0
      ? [{ type, children: [{ type: 'strong', children, position }], position }]
      : []
  }
  const children = [
    ...block('helpSignature', nameOf(header)),
    ...block('paragraph', [...descriptionOf(header), ...header.tags]),
  ]
  return { type: 'helpEntry', kind: 'other', children, position: spanOver(header.head, children) }
}

/** The cells before the last, with those of one line joined again. */
function nameOf({ cells }: GridRow): Row[] {
  const lines: Row[] = []
  for (const cell of cells.slice(0, -1).flat()) {
    const open = lines.at(-1)
    if (open?.line === cell.line) lines[lines.length - 1] = between(open, open.from, cell.to)
    else lines.push(cell)
  }
  return lines
}
