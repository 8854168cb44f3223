/** Finds the words that differ between legacy lines and their Vim9 form, for a page to mark. */
import type { Dialect } from './dialect.ts'
import { changedStretches, diffWords, type Span, type Word } from './word-diff.ts'

const rules = { pattern: /[aslg]:(?=\w)|[\p{L}\p{N}_]+|\.\.|[-=]>|\S/gu, mostEdits: 200 }

export function changedSpans(legacy: string, vim9: string): Record<Dialect, Span[]> {
  // The colon of a typed command is no difference; the one that Vim9 wants before a range is.
  const typed = /^[ \t]*:/m.test(legacy)
  const linesOf = (text: string): string[] =>
    (typed ? text.replace(/^[ \t:]+/gm, (lead) => ' '.repeat(lead.length)) : text).split('\n')
  const [old, fresh] = [linesOf(legacy), linesOf(vim9)]
  const words = legacy === vim9 ? undefined : diffWords(old, fresh, rules)
  if (!words) return { legacy: [], vim9: [] }
  const [before, after] = words
  return { legacy: spansIn(old, before, after), vim9: spansIn(fresh, after, before) }
}

/** Its changed words, and the white space between two unchanged ones that the other side lacks. */
function spansIn(lines: string[], words: Word[], others: Word[]): Span[] {
  const spans = changedStretches(words, lines.length)
  const otherGaps = gapsOf(others)
  for (const [at, gap] of gapsOf(words).entries()) {
    if (gap && gap.length > 0 && otherGaps[at]?.length === 0)
      spans[gap.line]?.push([gap.start, gap.start + gap.length])
  }
  let next = 0
  return lines.flatMap((text, line) => {
    const offset = next
    next += text.length + 1
    const sorted = spans[line]?.sort((a, b) => a[0] - b[0]) ?? []
    return sorted.map(([start, end]): Span => [offset + start, offset + end])
  })
}

/** For each unchanged word, the white space before it, if it follows another on its line. */
function gapsOf(words: Word[]): ({ line: number; start: number; length: number } | undefined)[] {
  return words.flatMap(({ changed, line, start }, at) => {
    const last = words[at - 1]
    if (changed) return []
    if (!last || last.changed || last.line !== line) return [undefined]
    const end = last.start + last.text.length
    return [{ line, start: end, length: start - end }]
  })
}
