/**
 * Which words differ between a run of removed lines and the added lines that replace it. White
 * space and line ends are not compared, so a rewrapped paragraph shows only its real changes.
 */
import { changedStretches, diffWords, type Span, type Word } from '@vimhelp-site/vimscript'

export type Range = Span

/** For each line of each side, the stretches that changed. */
export interface WordMarks {
  removed: Range[][]
  added: Range[][]
}

/** Scripts that write without spaces come after U+2E7F; each of their characters is a word. */
const wordPattern = /[\w\u00c0-\u1fff\uac00-\ud7af]+|\S/gu
/** With less than 30% of the shorter side in common, it is a new text and not an edit. */
const rules = { pattern: wordPattern, mostEdits: 400, leastShared: 0.3 }

/** Nothing if the lines are best shown as wholly changed. */
export function markWords(removed: string[], added: string[]): WordMarks | undefined {
  const sides = diffWords(removed, added, rules)
  if (!sides) return undefined
  for (const words of sides) {
    slideToWordStarts(words)
    absorbStrays(words)
  }
  const [before, after] = sides
  const marks = {
    removed: changedStretches(before, removed.length),
    added: changedStretches(after, added.length),
  }
  const sameWords = ![...before, ...after].some((word) => word.changed)
  if (sameWords && removed.length === added.length) markSpacing(removed, added, marks)
  return marks
}

/** Adding `|a| or` before `|b|` can as well be read as adding `a| or |`. Prefers the first. */
function slideToWordStarts(words: Word[]): void {
  let first = 0
  words.forEach((last, at) => {
    if (!last.changed) first = at + 1
    if (!last.changed || words[at + 1]?.changed) return
    const [before, start] = [words[first - 1], words[first]]
    if (before?.text !== last.text || before.line !== start?.line) return
    if (before.start + before.text.length !== start.start) return
    before.changed = true
    last.changed = false
    first = at + 1
  })
}

/** A lone "the" or comma in the middle of a new passage matches by chance. */
function absorbStrays(words: Word[]): void {
  const around = [-3, -2, -1, 1, 2, 3]
  const strays = words.filter(
    (word, at) =>
      !word.changed && word.text.length <= 3 && around.every((step) => words[at + step]?.changed),
  )
  for (const word of strays) word.changed = true
}

/** Where lines pair up and differ in white space alone, that is the change to show. */
function markSpacing(removed: string[], added: string[], marks: WordMarks): void {
  removed.forEach((before, line) => {
    const after = added[line] ?? ''
    const [oldGaps, newGaps] = [gapsOf(before), gapsOf(after)]
    if (before.replace(/\s+/g, '') !== after.replace(/\s+/g, '')) return
    oldGaps.forEach(([start, end], at) => {
      const [newStart = 0, newEnd = 0] = newGaps[at] ?? []
      if (before.slice(start, end) === after.slice(newStart, newEnd)) return
      if (end > start) marks.removed[line]?.push([start, end])
      if (newEnd > newStart) marks.added[line]?.push([newStart, newEnd])
    })
  })
}

/** The white space, often none, before each word of a line and after the last. */
function gapsOf(text: string): Range[] {
  const gaps: Range[] = []
  let start = 0
  for (const match of text.matchAll(wordPattern)) {
    gaps.push([start, match.index])
    start = match.index + match[0].length
  }
  return [...gaps, [start, text.length]]
}
