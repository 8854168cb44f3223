/**
 * The first step for a series: how far it reaches. A run is the lines that share a column, with
 * their continuation lines, across tag lines, examples and empty lines.
 */
import { countWords } from '../count-words.ts'
import { isTableRule } from '../drawings.ts'
import { isMidSentence } from '../line-ends.ts'
import { type Row, textOf } from '../rows.ts'
import { findListMarker } from '../shapes.ts'
import { endsInLinkCell, hasGap, segmentsOf } from './cells.ts'
import { continues, wrapsBack } from './continuation.ts'
import { readHeader } from './header.ts'
import { type Item, mostBareTerms, type Progress, type Run } from './item.ts'
import { openItem } from './opening.ts'

/** With no items, the rows before `end` are terms that nothing describes. */
export function findRun(rows: Row[], at: number): Run {
  const { header, start, ruled } = readHeader(rows, at)
  const progress: Progress = { items: [], columns: new Set() }
  for (const row of header) for (const { column } of segmentsOf(row)) progress.columns.add(column)
  const { items } = progress
  let end = start
  let bare = 0
  for (let index = start; index < rows.length && bare <= mostBareTerms; index++) {
    const row = rows[index] as Row
    if (row.role === 'blank' && items.length === 0 && header.length === 0) break
    if (row.role === 'blank' || row.role === 'tags') continue
    const item = items.at(-1)
    if (row.role === 'modeline') break
    const hangs = item !== undefined && continues(rows, end, index, progress)
    const next = hangs ? undefined : openItem(rows, end, index, progress)
    if (!next) {
      if (!item || !(hangs || wrapsBack(rows, index, item))) break
      if (row.from === row.to) continue
      for (let from = end; from <= index; from++) item.body.push(rows[from] as Row)
      bare = 0
    } else {
      // Tags between text and an empty line name that text.
      for (let from = end; item && rows[from]?.role === 'tags'; from++)
        if (rows[from] !== next.tagRows[0]) item.body.push(rows[from] as Row)
        else break
      items.push(next)
      bare = next.beside === undefined ? bare + 1 : 0
    }
    end = index + 1
  }
  end = withoutBareEnd(rows, items) ?? end
  qualifyAlike(items)
  if (items.length === 0) return { header, items, end: end > start ? end : at }
  return { header, items, end: ruled && isTableRule(rows[end]) ? end + 1 : end }
}

/** Where one line with a gap is all a term, so are the others whose text is below and not beside. */
function qualifyAlike(items: Item[]): void {
  const levelBelow = ({ body }: Item): number | undefined =>
    body.find(({ role }) => role === 'text')?.level
  const model = items.find(
    (item) => item.beside === undefined && hasGap(item.head) && levelBelow(item),
  )
  const level = model && levelBelow(model)
  if (!model || !level || (endsInLinkCell(model.head) && level < 16)) return
  const column = segmentsOf(model.head)[1]?.column
  for (const item of items) {
    const below = levelBelow(item)
    const isAlike =
      below === level
        ? (item.beside ?? 0) > level + 4 && !isMidSentence(item.head, item.body[0])
        : below === undefined && item.beside === column
    if (!isAlike) continue
    item.beside = undefined
    item.isQualified = true
  }
}

/** Drops final terms that nothing describes, unless they close a packed table. Gives the new end. */
function withoutBareEnd(rows: Row[], items: Item[]): number | undefined {
  const last = items.findLastIndex(({ beside, body }) => beside !== undefined || body.length > 0)
  let keep = last + 1
  for (const { at, head } of last < 0 ? [] : items.slice(keep)) {
    const isTitle = head.level > (items[0]?.head.level ?? 0) && rows[at - 1]?.role === 'text'
    if (isTitle || (findListMarker(head) && findListMarker(items[0]?.head))) {
      keep++
      continue
    }
    const opensExample = rows[at + 1]?.role === 'example'
    if (
      rows[at - 1]?.role !== 'text' ||
      opensExample ||
      /^\p{Lu}\p{Ll}+[ :]/u.test(textOf(head)) ||
      countWords(textOf(head), 2) === 2
    )
      break
    keep++
  }
  if (keep === items.length) return undefined
  items.length = keep
  const item = items.at(-1)
  return item && item.at + item.body.length + 1
}
