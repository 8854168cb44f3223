/** One hunk of what `diff` prints with no option: `3c3`, the old lines after `<`, the new after `>`. */
import { type HunkReading, isNoNewline, lineNode, nothingFollows, numberLines } from './hunk.ts'
import { type Line, textAt } from './lines.ts'
import type { PatchHunk } from './nodes.ts'
import { normalCommand, opensNormalHunk } from './openings.ts'

const kinds = { '<': 'removed', '>': 'added' } as const

export function readNormalHunk(lines: readonly Line[], start: number): HunkReading | undefined {
  if (!opensNormalHunk(lines, start)) return undefined
  const header = lines[start] as Line
  const [, oldFirst, oldLast = oldFirst, command, newFirst, newLast = newFirst] =
    normalCommand.exec(header.text) ?? []
  const count = (first?: string, last?: string): number =>
    Math.max(0, Number(last) - Number(first) + 1)
  const hunk: PatchHunk = {
    type: 'patchHunk',
    oldStart: Number(oldFirst),
    oldCount: command === 'a' ? 0 : count(oldFirst, oldLast),
    newStart: Number(newFirst),
    newCount: command === 'd' ? 0 : count(newFirst, newLast),
    children: [],
  }
  const missing = { '<': hunk.oldCount, '>': hunk.newCount }
  let next = start + 1
  for (let line = lines[next]; line; line = lines[++next]) {
    const last = hunk.children.at(-1)
    const marker = /^[<>](?=[ \t]|$)/.exec(line.text)?.[0] as '<' | '>' | undefined
    if (marker) {
      missing[marker]--
      hunk.children.push(lineNode(kinds[marker], line, 2, header))
    } else if (last && isNoNewline(line.text)) last.ending = 'none'
    else if (line.text !== '---' || command !== 'c' || textAt(lines, next + 1)[0] === '<') break
  }
  const counts = Object.values(missing)
  const isWhole = counts.every((left) => left === 0)
  const isCut = counts.every((left) => left >= 0) && nothingFollows(lines, next)
  if (isWhole || isCut) numberLines(hunk)
  return { hunk, next, damage: isWhole ? [] : [isCut ? 'cut-short' : 'wrong-counts'] }
}
