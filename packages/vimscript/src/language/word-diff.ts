/** Which words two runs of lines have in common. White space and line ends are not compared. */
import { diffArrays } from 'diff'

/** Offsets into a text; the end is exclusive. */
export type Span = [start: number, end: number]

export interface Word {
  text: string
  /** The index of its line, and its offset there. */
  line: number
  start: number
  changed: boolean
}

export interface WordRules {
  /** What a word is. It needs the `g` flag. */
  pattern: RegExp
  /** The search costs words times edits, and gives up past this many edits. */
  mostEdits: number
  /** It also gives up if less than this share of the shorter side's letters can be in common. */
  leastShared?: number
}

const mostWords = 20_000

/** The words of each side, or nothing if they are too many or too different. */
export function diffWords(
  removed: string[],
  added: string[],
  { pattern, mostEdits, leastShared = 0 }: WordRules,
): [before: Word[], after: Word[]] | undefined {
  const before = wordsOf(removed, pattern)
  const after = before && wordsOf(added, pattern)
  if (!before || !after) return undefined
  // A word that the other side lacks has surely changed, and leaving it out saves the search an edit.
  const [old, fresh] = [alsoIn(before, after), alsoIn(after, before)]
  const enough = Math.min(letters(before), letters(after)) * leastShared
  if (Math.min(letters(old), letters(fresh)) < enough) return undefined
  const texts = (words: Word[]): string[] => words.map((word) => word.text)
  const steps = diffArrays(texts(old), texts(fresh), { maxEditLength: mostEdits })
  if (!steps) return undefined
  let [oldAt, freshAt] = [0, 0]
  for (const { added, removed, count } of steps) {
    if (!added && !removed) {
      for (const word of old.slice(oldAt, oldAt + count)) word.changed = false
      for (const word of fresh.slice(freshAt, freshAt + count)) word.changed = false
    }
    if (!added) oldAt += count
    if (!removed) freshAt += count
  }
  return letters(before.filter((word) => !word.changed)) < enough ? undefined : [before, after]
}

/** For each line, the stretches of changed words. */
export function changedStretches(words: Word[], lineCount: number): Span[][] {
  const spans = Array.from({ length: lineCount }, (): Span[] => [])
  words.forEach((word, at) => {
    if (!word.changed) return
    const end = word.start + word.text.length
    const last = words[at - 1]?.changed ? spans[word.line]?.at(-1) : undefined
    if (last) last[1] = end
    else spans[word.line]?.push([word.start, end])
  })
  return spans
}

function wordsOf(lines: string[], pattern: RegExp): Word[] | undefined {
  const words: Word[] = []
  for (const [line, text] of lines.entries()) {
    for (const { 0: word, index } of text.matchAll(pattern)) {
      if (words.push({ text: word, line, start: index, changed: true }) > mostWords)
        return undefined
    }
  }
  return words
}

function alsoIn(words: Word[], others: Word[]): Word[] {
  const known = new Set(others.map((word) => word.text))
  return words.filter((word) => known.has(word.text))
}

function letters(words: Word[]): number {
  return words.reduce((sum, word) => sum + word.text.length, 0)
}
