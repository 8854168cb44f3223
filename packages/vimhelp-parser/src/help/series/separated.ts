/** Rows that are not aligned, but each have a name, the same dash or colon, and a description. */
import { countWords } from '../count-words.ts'
import { wasWrapped } from '../line-ends.ts'
import { between, hasTrailingTags, type Row, textOf, trailingTagsOf } from '../rows.ts'
import { type BlockReader, bodyEnd, skipRole } from '../scope.ts'
import { findListMarker, findNoteLabel, findWideGap } from '../shapes.ts'
import { hasGap, isClosed, longestLine } from './cells.ts'
import { holdsBlocks } from './form.ts'
import type { GridRow } from './grid.ts'
import { tableNode } from './table.ts'
import { entryNodes } from './term-list.ts'
import { isTerm } from './terms.ts'

/** A capitalised word before a colon is a label, and starts a sentence. Keys may have a space before it. */
const opening =
  /^(\S{1,60}(?: \S{1,20}| [{[<]\S{1,40}){0,2}?) (--?|[–—]) +(?=\S)|^(?!\p{Lu}\p{Ll}|\p{Lo})((?:[^\s:]{1,60}|<\S{1,30}>(?:(?:,| or) <\S{1,30}>){0,3} )(:)) +(?=\S)/u

interface Cut {
  separator: string
  name: Row
  text: Row
}

function cutOf(row: Row | undefined, level: number): Cut | undefined {
  if (row?.role !== 'text' || row.mark || row.textEnd > longestLine) return undefined
  // Numbers may be set flush right.
  if (row.level !== level && !(row.level === level - 1 && /^-?\d+ /.test(textOf(row))))
    return undefined
  const match = opening.exec(textOf(row))
  const name = match?.[1] ?? match?.[3]
  if (!match || !name || !isClosed(name) || countWords(name, 3) === 3) return undefined
  if (findListMarker(row) || findNoteLabel(row) || /^[({]\p{L}+:$/u.test(name)) return undefined
  return {
    separator: match[2] ?? ':',
    name: between(row, row.from, row.from + name.length),
    text: between(row, row.from + match[0].length, row.textEnd),
  }
}

/** A name with the line to itself is a row too, if it opens with the same sign as the `first`. */
function isBareName(rows: Row[], at: number, first: Row): boolean {
  const [row, below] = [rows[at], rows[at + 1]]
  if (row?.role !== 'text' || row.level !== first.level || row.mark || hasTrailingTags(row))
    return false
  const sign = row.text.charAt(row.from)
  if (sign !== first.text[first.from] || /[\p{L}\d]/u.test(sign) || hasGap(row)) return false
  return below?.role === 'text' && below.level > row.level + 1 && isTerm(row, false, false)
}

/** A description goes on in lines that hang, or that were wrapped back to the name's indent. */
function descriptionEnd(rows: Row[], at: number, level: number): number {
  let end = bodyEnd(rows, at + 1, level, level + 1)
  for (let row = rows[end]; row?.role === 'text' && row.level === level; row = rows[++end])
    if (row.mark || cutOf(row, level) || !wasWrapped(rows[end - 1] as Row, row)) break
  return end
}

export const readSeparated: BlockReader = (scope, at) => {
  const { rows } = scope
  const { level, left } = rows[at] as Row
  // After a bullet or a term, only short values right below each other are rows.
  const mayOpen =
    at >= scope.unseparatedEnd &&
    (left === 0 || (rows[at + 1]?.level === level && /^\S{1,8}: /.test(textOf(rows[at] as Row))))
  const separator = mayOpen ? cutOf(rows[at], level)?.separator : undefined
  if (!separator) return undefined
  const refuse = (until: number): undefined => {
    scope.unseparatedEnd = until
  }
  const grid: GridRow[] = []
  let end = at
  let bare = 0
  for (let next = at; ; next = skipRole(rows, end, 'blank')) {
    const [head, cut] = [rows[next] as Row, cutOf(rows[next], level)]
    if (!cut && isBareName(rows, next, rows[at] as Row)) {
      end = descriptionEnd(rows, next, level)
      grid.push({ head, tagRows: [], tags: [], cells: [[head], rows.slice(next + 1, end)] })
      bare++
      continue
    }
    if (cut?.separator !== separator) break
    // Padding shows columns, which a vote finds better.
    const gap = findWideGap(head)
    if (gap && (next === at || gap.end <= cut.text.from)) return refuse(next)
    end = descriptionEnd(rows, next, level)
    const tags = hasTrailingTags(head) ? [trailingTagsOf(head)] : []
    grid.push({
      head,
      tagRows: [],
      tags,
      cells: [[cut.name], [cut.text, ...rows.slice(next + 1, end)]],
    })
  }
  const after = rows[end]
  const runsOn =
    after?.role === 'text' &&
    after.level === level &&
    (findWideGap(after) || /^\p{Ll}/u.test(textOf(after)))
  if (grid.length - bare < 2 || runsOn) return refuse(end)
  const isNamed = grid.some(({ head }) => head.text[head.from] === '*')
  const blocks =
    isNamed || bare > 0 || grid.some(holdsBlocks)
      ? entryNodes(scope, grid)
      : [tableNode(undefined, grid)]
  return { blocks, end }
}
