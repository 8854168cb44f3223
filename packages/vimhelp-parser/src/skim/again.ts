/**
 * Skims an edited text by reading only the stretches around the edits. They are cut at seams: the
 * starts of blocks below an empty line, past which nothing that stands above has any effect.
 */
import { type SkimmedHelp, skimHelpLines } from './blocks.ts'
import type { SkimmedLine } from './line.ts'

/** For `reskimHelp`: the lines from `start` up to `end` give way to `lines`. */
export interface SkimmedEdit {
  start: number
  end: number
  lines: SkimmedLine[]
}

/** The old blocks from `first` up to `next` hold edits, which make them longer by `growth` lines. */
interface Stretch {
  first: number
  next: number
  growth: number
}

/** What `skimHelpLines` would give after `edits`, which must be in order and within the text. */
export function reskimHelp(old: SkimmedHelp, edits: SkimmedEdit[]): SkimmedHelp {
  const lines = editedLines(old.lines, edits)
  return joinStretches(old, stretchesOf(old, edits), lines) ?? skimHelpLines(lines)
}

function editedLines(old: SkimmedLine[], edits: SkimmedEdit[]): SkimmedLine[] {
  // Sized at once: growing an array of this length is most of the work otherwise.
  const lines = new Array<SkimmedLine>(edits.reduce((sum, one) => sum + growthOf(one), old.length))
  let [from, to] = [0, 0]
  for (const edit of [...edits, { start: old.length, end: old.length, lines: [] }]) {
    while (from < edit.start) lines[to++] = old[from++] as SkimmedLine
    for (const line of edit.lines) lines[to++] = line
    from = edit.end
  }
  return lines
}

function growthOf({ start, end, lines }: SkimmedEdit): number {
  return lines.length - (end - start)
}

/** A seam is told by its own line, the one above and the one below, so no edit may touch those. */
function stretchesOf({ blocks, lines }: SkimmedHelp, edits: SkimmedEdit[]): Stretch[] {
  const startOf = (block: number): number => blocks[block]?.start ?? Number.POSITIVE_INFINITY
  const isSeam = (block: number): boolean => lines[startOf(block) - 1]?.role === 'blank'
  const stretches: Stretch[] = []
  let [at, first, next] = [1, 0, 1]
  for (const edit of edits) {
    for (; startOf(at) + 2 <= edit.start; at++) if (isSeam(at)) first = at
    while (next < blocks.length && (startOf(next) <= edit.end || !isSeam(next))) next++
    const last = stretches.at(-1)
    if (last && first < last.next) {
      last.next = next
      last.growth += growthOf(edit)
    } else stretches.push({ first, next, growth: growthOf(edit) })
  }
  return stretches
}

/** Nothing if an example now runs over a seam, or swallows other tags than before. */
function joinStretches(
  old: SkimmedHelp,
  stretches: Stretch[],
  lines: SkimmedLine[],
): SkimmedHelp | undefined {
  const joined: SkimmedHelp = { lines, blocks: [], examples: [], swallowed: old.swallowed }
  const startOf = (block: number): number => old.blocks[block]?.start ?? Number.POSITIVE_INFINITY
  let [done, shift] = [0, 0]
  for (const { first, next, growth } of stretches) {
    const [start, end] = [startOf(first), startOf(next)]
    take(joined, old, { from: done, to: start, shift })
    const top = Math.max(0, start - 1)
    const fresh = skimHelpLines(lines.slice(top + shift, end + shift + growth + 2))
    const seam = end + growth - top
    const endsAtSeam = next === old.blocks.length || fresh.blocks.some((one) => one.start === seam)
    const swallowed = ({ tags }: SkimmedLine): boolean => tags.some((tag) => old.swallowed.has(tag))
    if (!endsAtSeam || fresh.swallowed.size > 0 || old.lines.slice(top, end).some(swallowed))
      return undefined
    take(joined, fresh, { from: start - top, to: seam, shift: top + shift })
    done = end
    shift += growth
  }
  take(joined, old, { from: done, to: Number.POSITIVE_INFINITY, shift })
  return joined
}

/** Adds the blocks and examples that open in the lines `from` up to `to`, moved down by `shift`. */
function take(
  joined: SkimmedHelp,
  { blocks, examples }: SkimmedHelp,
  { from, to, shift }: { from: number; to: number; shift: number },
): void {
  for (const { start, named, end, tags, heading } of startingIn(blocks, from, to)) {
    joined.blocks.push({
      start: start + shift,
      named: named + shift,
      end: end + shift,
      tags,
      heading,
    })
  }
  // An example starts below the line that opens it.
  for (const { start, last, lang } of startingIn(examples, from + 1, to + 1)) {
    joined.examples.push({ start: start + shift, last: last + shift, lang })
  }
}

function startingIn<Span extends { start: number }>(
  spans: Span[],
  from: number,
  to: number,
): Span[] {
  const countAbove = (line: number): number => {
    let low = 0
    for (let high = spans.length; low < high; ) {
      const middle = (low + high) >>> 1
      if ((spans[middle] as Span).start < line) low = middle + 1
      else high = middle
    }
    return low
  }
  return spans.slice(countAbove(from), countAbove(to))
}
