/** How each kind of hunk opens, for those who look for one without reading it. */
import { type Line, textAt } from './lines.ts'

export const normalCommand = /^(\d{1,10})(?:,(\d{1,10}))?([acd])(\d{1,10})(?:,(\d{1,10}))?$/

export function opensNormalHunk(lines: readonly Line[], index: number): boolean {
  return (
    normalCommand.test(textAt(lines, index)) && /^[<>](?:[ \t]|$)/.test(textAt(lines, index + 1))
  )
}

export function opensHunk(lines: readonly Line[], index: number): boolean {
  const text = textAt(lines, index)
  return (
    /^@@+ -\d[\d, -]* \+\d[\d,]* @@/.test(text) ||
    (text.startsWith('***************') &&
      /^\*\*\* [\d,]+ \*{4}$/.test(textAt(lines, index + 1))) ||
    opensNormalHunk(lines, index)
  )
}
