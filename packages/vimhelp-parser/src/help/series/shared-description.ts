/** One description may run down beside several terms. Cut into rows, it would mislead. */
import { isMidSentence, wasWrapped } from '../line-ends.ts'
import { isOpenEnded, startsInLowerCase } from '../line-signs.ts'
import { type Row, textOf } from '../rows.ts'
import { descriptionOf, type GridRow } from './grid.ts'

/** No more terms share a description. */
const mostTerms = 12

/** Moves each such description to the last of its terms, which those above it then share. */
export function shareDescriptions(grid: GridRow[]): void {
  let isShared = false
  let lastLine = Infinity
  for (const [at, row] of grid.entries()) {
    const [lines, next] = [descriptionOf(row), grid[at + 1]]
    const isApart = row.head.line > lastLine + 1 || row.tagRows.length > 0
    lastLine = lines.findLast(({ from, to }) => from < to)?.line ?? row.head.line
    const rest = next?.head.line === row.head.line + 1 ? descriptionOf(next) : []
    const [last, below] = [lines.at(-1), rest[0]]
    isShared =
      last !== undefined &&
      below?.level === last.level &&
      lines.length < mostTerms &&
      (isShared ? wasWrapped(last, below) : runsDown(last, below, isApart))
    if (isShared) rest.unshift(...lines.splice(0))
  }
}

/** Whether, between two empty lines, a sentence runs down beside several terms. */
export function sharesDescription(grid: GridRow[]): boolean {
  return grid.some((row, at) => {
    const [above, next] = [grid[at - 1], grid[at + 1]]
    const [line, below] = [descriptionOf(row)[0], next && descriptionOf(next)[0]]
    const aboveEnd = above && (descriptionOf(above).at(-1) ?? above.head).line
    if (!line || below?.line !== line.line + 1 || (aboveEnd ?? Infinity) + 1 >= line.line)
      return false
    return runsDown(line, below, true)
  })
}

/** Among packed rows a full line may just lack its stop, so there it must end in a word like "the". */
function runsDown(line: Row, below: Row, isApart: boolean): boolean {
  if (!/^\p{Lu}\p{Ll}/u.test(textOf(line)) || !startsInLowerCase(below)) return false
  return (isApart || isOpenEnded(line)) && isMidSentence(line, below)
}
