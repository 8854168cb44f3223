/** The text of a cell, in which the line breaks that the writer chose stay. */
import type { PhrasingContent } from 'mdast'
import { countWords } from '../count-words.ts'
import { isListed } from '../displayed.ts'
import { runsOn, wasWrapped } from '../line-ends.ts'
import { brokenLines, cellGap, oneLine } from '../phrasing.ts'
import { type Row, textOf } from '../rows.ts'
import { findListMarker, findWideGap, isAddress } from '../shapes.ts'

/** Lines join where one was wrapped; a `break` stands for every other line end. */
export function cellText(rows: Row[]): PhrasingContent[] {
  const listed = new Set(rows.filter((_, at) => isListed(rows, at)))
  const goesOn = (row: Row, next: Row): boolean => !listed.has(next) && joins(row, next)
  return brokenLines(rows, goesOn, (line) => oneLine(line, cellGap))
}

function joins(row: Row, next: Row): boolean {
  if (row.role === 'tags' || next.role === 'tags') return true
  if (next.line !== row.line + 1 || row.mark || findListMarker(next) || findWideGap(next))
    return false
  if (isAddress(row) || isAddress(next)) return false
  // A line of no words that is set in below a colon is shown, and parts the text around it.
  if (
    isShown(row, next) ||
    (next.level < row.level && row.left === 0 && countWords(textOf(row), 1) === 0)
  )
    return false
  if (next.level < row.level - 16 || next.level > row.level + 4) return wasWrapped(row, next)
  return runsOn(row, next, true) || wasWrapped(row, next)
}

function isShown(row: Row, next: Row): boolean {
  return next.level > row.level && textOf(row).endsWith(':') && countWords(textOf(next), 1) === 0
}
