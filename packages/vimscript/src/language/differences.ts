/** Finds the words that differ between legacy lines and their Vim9 form, for a page to mark. */
import { diffArrays } from 'diff'
import type { Dialect } from './dialect.ts'

/** Offsets into a text; the end is exclusive. */
export type Span = [start: number, end: number]

/** Past this many changed words nothing is marked: it would not help, and it takes square time. */
const mostEdits = 200

interface Word {
  text: string
  start: number
  /** The length of the white space before it; none for the first word of a line. */
  gap?: number
}

export function changedSpans(legacy: string, vim9: string): Record<Dialect, Span[]> {
  const spans: Record<Dialect, Span[]> = { legacy: [], vim9: [] }
  if (legacy === vim9) return spans
  // The colon of a typed command is no difference; the one that Vim9 wants before a range is.
  const typed = /^[ \t]*:/m.test(legacy)
  const [before, after] = [wordsOf(legacy, typed), wordsOf(vim9, typed)]
  const changes = diffArrays(before, after, {
    comparator: (a, b) => a.text === b.text,
    maxEditLength: mostEdits,
  })
  let done = 0
  for (const { added, removed, value } of changes ?? []) {
    for (const [index, word] of value.entries()) {
      if (added || removed) markWord(word, added ? spans.vim9 : spans.legacy)
      else if (index > 0) markGap(before[done + index] as Word, word, spans)
    }
    if (!added) done += value.length
  }
  return spans
}

function markWord({ text, start, gap }: Word, spans: Span[]): void {
  const last = spans.at(-1)
  if (last && gap !== undefined && gap < 2 && last[1] === start - gap) last[1] = start + text.length
  else spans.push([start, start + text.length])
}

/** Between two unchanged words, white space that only one side has is the difference. */
function markGap(legacy: Word, vim9: Word, spans: Record<Dialect, Span[]>): void {
  if (legacy.gap && vim9.gap === 0) spans.legacy.push([legacy.start - legacy.gap, legacy.start])
  if (vim9.gap && legacy.gap === 0) spans.vim9.push([vim9.start - vim9.gap, vim9.start])
}

function wordsOf(text: string, typed: boolean): Word[] {
  const words: Word[] = []
  let offset = 0
  for (const line of text.split('\n')) {
    let end: number | undefined
    for (const match of line.matchAll(/[aslg]:(?=\w)|[\p{L}\p{N}_]+|\.\.|[-=]>|\S/gu)) {
      if (typed && end === undefined && match[0] === ':') continue
      words.push({ text: match[0], start: offset + match.index, gap: end && match.index - end })
      end = match.index + match[0].length
    }
    offset += line.length + 1
  }
  return words
}
