/** What the steps of a series hand to each other about its lines. */
import { type Row, textOf } from '../rows.ts'
import { hasGap } from './cells.ts'

/** A line that opens a row or a term, with the tag lines above it and all that hangs below it. */
export interface Item {
  tagRows: Row[]
  head: Row
  /** The index of `head`. */
  at: number
  /** The column of the text beside the term. None if the term has the line to itself. */
  beside: number | undefined
  /** Set if the whole line is the term, although it has a gap. */
  isQualified?: true
  body: Row[]
}

export interface Run {
  header: Row[]
  items: Item[]
  /** The index of the first row after it. */
  end: number
}

/** What the lines so far have shown. */
export interface Progress {
  items: Item[]
  /** The columns in which cells other than the first start. */
  columns: Set<number>
}

/** More terms than this with no description between them are a list of names. */
export const mostBareTerms = 24

export function isApart(rows: Row[], from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (rows[at]?.from === rows[at]?.to) return true
  return false
}

/** Whether the last `count` rows follow each other with no empty line and no tag line. */
export function isPacked(items: Item[], count = 2): boolean {
  const last = items.slice(-count)
  return (
    last.length === count &&
    last.every(({ at, tagRows, body }, index) => {
      const next = last[index + 1]
      return tagRows.length === 0 && (!next || next.at === at + body.length + 1)
    })
  )
}

/** A row right below another, and only a column or two further in: too little for nesting. */
export function isUnevenRow(rows: Row[], at: number, item: Item | undefined): boolean {
  const row = rows[at] as Row
  if (item?.at !== at - 1 || Math.abs(row.level - item.head.level) > 1) return false
  return [row, item.head].every((line) => hasGap(line) || /^-?\d+ [-=:] /.test(textOf(line)))
}
