/**
 * One hunk of a context diff, the form in which Vim's patches were mailed. It lists the old lines,
 * then the new; the two halves are merged here into the order of a unified hunk.
 */
import {
  bodyEnd,
  type HunkReading,
  isNoNewline,
  lineNode,
  nothingFollows,
  numberLines,
} from './hunk.ts'
import { type Line, textAt } from './lines.ts'
import type { PatchHunk, PatchLine } from './nodes.ts'

const opening = /^\*{15}(?: (.*))?$/s
const oldHeader = /^\*\*\* (\d{1,10})(?:,(\d{1,10}))? \*{4}$/
const newHeader = /^--- (\d{1,10})(?:,(\d{1,10}))? -{4}$/

interface Half {
  start: number
  /** As the header states it. A lone number is one line, or the place of an empty range. */
  count: number
  lone: boolean
  lines: PatchLine[]
  next: number
}

export function readContextHunk(lines: readonly Line[], start: number): HunkReading | undefined {
  const match = opening.exec(textAt(lines, start))
  const before = match && readHalf(lines, start + 1, oldHeader, 'removed')
  if (!before) return undefined
  const after = readHalf(lines, before.next, newHeader, 'added')
  const merged = after && merge(before.lines, after.lines)
  const hunk: PatchHunk = {
    type: 'patchHunk',
    oldStart: before.start,
    oldCount: before.count,
    newStart: after?.start ?? 0,
    newCount: after?.count ?? 0,
    children: merged ?? [],
  }
  if (match[1]) hunk.heading = match[1]
  if (merged) {
    const oldCount = merged.filter((line) => line.kind !== 'added').length
    const newCount = merged.filter((line) => line.kind !== 'removed').length
    if (agrees(before, oldCount) && agrees(after, newCount) && !changeFollows(lines, after.next)) {
      numberLines(Object.assign(hunk, { oldCount, newCount }))
      return { hunk, next: after.next, damage: [] }
    }
  }
  return asSaved(lines, start, hunk)
}

function readHalf(
  lines: readonly Line[],
  index: number,
  header: RegExp,
  changed: 'removed' | 'added',
): Half | undefined {
  const match = header.exec(textAt(lines, index))
  if (!match) return undefined
  const start = Number(match[1])
  const count = Math.max(0, Number(match[2] ?? start) - start + 1)
  const half: Half = { start, count, lone: !match[2], lines: [], next: index + 1 }
  const shape = changed === 'removed' ? /^(?:[ !-](?:[ \t]|$)|$)/ : /^(?:[ !+](?:[ \t]|$)|$)/
  for (let line = lines[half.next]; line; line = lines[++half.next]) {
    const last = half.lines.at(-1)
    if (last && isNoNewline(line.text)) last.ending = 'none'
    else if (half.lines.length >= count || !shape.test(line.text)) break
    else {
      const kind = /^[!+-]/.test(line.text) ? changed : 'context'
      half.lines.push(lineNode(kind, line, 2, lines[index] as Line))
    }
  }
  // A half with no change is left out, so empty lines here belong to the text around the diff.
  if (half.lines.every((line) => line.kind === 'context' && line.value === '')) {
    return { ...half, lines: [], next: index + 1 }
  }
  return half
}

function merge(before: PatchLine[], after: PatchLine[]): PatchLine[] | undefined {
  if (before.length === 0) return after.length > 0 ? after : undefined
  if (after.length === 0) return before
  const merged: PatchLine[] = []
  let index = 0
  const takeAdded = (): void => {
    while (after[index]?.kind === 'added') merged.push(after[index++] as PatchLine)
  }
  for (const line of before) {
    if (line.kind === 'context') {
      takeAdded()
      if (after[index++]?.value !== line.value) return undefined
    }
    merged.push(line)
  }
  takeAdded()
  return index === after.length ? merged : undefined
}

function agrees(half: Half, count: number): boolean {
  return count === half.count || (half.lone && count === 0)
}

function changeFollows(lines: readonly Line[], index: number): boolean {
  return /^[!+] /.test(textAt(lines, index))
}

/** With a half missing or miscounted, nothing says how the two line up. */
function asSaved(lines: readonly Line[], start: number, hunk: PatchHunk): HunkReading {
  const next = bodyEnd(lines, start + 2)
  const body = lines.slice(start + 1, next)
  hunk.children = body.map((line) => lineNode('unknown', line, 0, lines[start] as Line))
  const stripped = body.some((line) => /^[^ !+*\\-]/.test(line.text))
  if (stripped) return { hunk, next, damage: ['no-indentation', 'wrong-counts'] }
  return { hunk, next, damage: [nothingFollows(lines, next) ? 'cut-short' : 'wrong-counts'] }
}
