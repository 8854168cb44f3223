/** One `@@` hunk of a unified diff, or one `@@@` hunk of a merge's combined diff. */
import { readDamagedHunk } from './damaged-hunk.ts'
import { endsHunk, type HunkReading, isNoNewline, lineNode, numberLines } from './hunk.ts'
import { type Line, textAt } from './lines.ts'
import type { PatchHunk, PatchLine } from './nodes.ts'

const header = /^(@{2,65})((?: -\d{1,10}(?:,\d{1,10})?){1,64}) \+(\d{1,10}(?:,\d{1,10})?) \1 ?(.*)/s

export function readUnifiedHunk(lines: readonly Line[], start: number): HunkReading | undefined {
  const match = header.exec(textAt(lines, start))
  if (!match) return undefined
  const [, , oldRanges = '', newRange = '', heading] = match
  const parents = oldRanges.split(' -').slice(1).map(range)
  const [oldStart, oldCount] = parents[0] ?? [0, 0]
  const [newStart, newCount] = range(newRange)
  const hunk: PatchHunk = {
    type: 'patchHunk',
    oldStart,
    oldCount,
    newStart,
    newCount,
    children: [],
  }
  if (heading) hunk.heading = heading

  const counts = parents.map(([, count]) => count)
  const body = readCountedBody(lines, start, counts, newCount)
  if (!body || overruns(lines, body.next)) return readDamagedHunk(lines, start, hunk, counts.length)
  hunk.children = body.children
  numberLines(hunk)
  return { hunk, next: body.next, damage: [] }
}

function range(text: string): [start: number, count: number] {
  const [start, count = '1'] = text.split(',')
  return [Number(start), Number(count)]
}

/** The lines that the header counts, or nothing when the text does not bear the counts out. */
function readCountedBody(
  lines: readonly Line[],
  start: number,
  oldLeft: number[],
  newCount: number,
): { children: PatchLine[]; next: number } | undefined {
  const width = oldLeft.length
  const children: PatchLine[] = []
  let left = oldLeft.reduce((sum, count) => sum + count, newCount)
  let newLeft = newCount
  let next = start + 1
  for (; left > 0 || isNoNewline(textAt(lines, next)); next++) {
    const line = lines[next]
    if (!line) return undefined
    const last = children.at(-1)
    if (last && isNoNewline(line.text)) {
      if (last.ending === 'crlf') last.value += '\r'
      last.ending = 'none'
      continue
    }
    // Mailers and editors drop the lone space of an empty context line; git accepts that too.
    const markers = line.text.slice(0, width).padEnd(width)
    const kind = kindOf(markers)
    if (!kind) return undefined
    const present = kind === 'removed' ? '-' : ' '
    for (let parent = 0; parent < width; parent++) {
      if (markers[parent] !== present) continue
      if (!oldLeft[parent]) return undefined
      oldLeft[parent] = (oldLeft[parent] as number) - 1
      left--
    }
    if (kind !== 'removed') {
      if (newLeft-- === 0) return undefined
      left--
    }
    const node = lineNode(kind, line, width, lines[start] as Line)
    if (width > 1) node.markers = markers
    children.push(node)
  }
  return children.some((line) => line.kind !== 'context') ? { children, next } : undefined
}

function kindOf(markers: string): PatchLine['kind'] | undefined {
  if (markers === ' ') return 'context'
  if (markers === '+') return 'added'
  if (markers === '-') return 'removed'
  if (/[^ +-]/.test(markers)) return undefined
  if (markers.includes('-')) return 'removed'
  return markers.includes('+') ? 'added' : 'context'
}

/** Whether changed lines go on past the counts, as they do in a patch that was edited by hand. */
function overruns(lines: readonly Line[], next: number): boolean {
  let index = next
  while (textAt(lines, index).startsWith(' ')) index++
  const text = textAt(lines, index)
  // `--word-diff=porcelain` ends each line so, and its first words may happen to fit the counts.
  if (text === '~') return true
  // A row of dashes opens a mail's signature, footer or next MIME part.
  return /^(?:\+|-(?!-))/.test(text) && !endsHunk(lines, index)
}
