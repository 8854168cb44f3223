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
}

export function changedSpans(legacy: string, vim9: string): Record<Dialect, Span[]> {
  const spans: Record<Dialect, Span[]> = { legacy: [], vim9: [] }
  if (legacy === vim9) return spans
  const changes = diffArrays(wordsOf(legacy), wordsOf(vim9), {
    comparator: (a, b) => a.text === b.text || (isBlank(a) && isBlank(b)),
    maxEditLength: mostEdits,
  })
  for (const { added, removed, value } of changes ?? []) {
    if (!added && !removed) continue
    // White space is marked only where it is the whole change, as around `=`.
    const words = value.every(isBlank) ? value : value.filter((word) => !isBlank(word))
    const [text, side] = added ? [vim9, spans.vim9] : [legacy, spans.legacy]
    for (const word of words) {
      const last = side.at(-1)
      const end = word.start + word.text.length
      if (last && word.start - last[1] < 2 && text[last[1]] !== '\n') last[1] = end
      else side.push([word.start, end])
    }
  }
  return spans
}

/** Indentation and the colon of a typed command are no difference, so they are not words. */
function wordsOf(text: string): Word[] {
  const pattern = /^[ \t:]+|([aslg]:(?=\w)|[\p{L}\p{N}_]+|[ \t]+|\.\.|[-=]>|.)/gmu
  return [...text.matchAll(pattern)].flatMap((match) =>
    match[1] === undefined ? [] : [{ text: match[1], start: match.index }],
  )
}

function isBlank({ text }: Word): boolean {
  return text.trim() === ''
}
