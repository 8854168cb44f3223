/**
 * Splits text into the words of the full-text index. The indexer and the browser both run this,
 * and a word's number is how they find it again, so it imports nothing.
 */

/** A third of English prose, and no help in finding a passage. */
const stopWords = new Set(
  'a an and are as at be by in is it its of on or that the this to was with'.split(' '),
)

/** Words that frame a question. A query drops them unless it has nothing else. */
export const fillers: Set<string> = new Set(
  `about am anyone been being best can could did do does doing easiest easily easy for from had has
  have how i into just me mean means my please possible proper properly really should simple
  simply so some something somehow there these they those using via vim want way ways we were what
  when where whether which while why will would you your`.split(/\s+/),
)

/** A number with dots in it, such as a version, is one word. */
export const wordPattern = /\d+(?:\.\d+)+|[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*/gu
/** Thai, Japanese, Chinese and Korean, where spaces do not mark the words. */
const unspacedRun = /([\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]+)/
const longestWord = 48

export type WordVisitor = (word: string, start: number, end: number) => void

export function eachWord(text: string, visit: WordVisitor): void {
  const isSpaced = !unspacedRun.test(text)
  let end = 0
  // `match` is several times quicker than `matchAll`.
  for (const found of text.match(wordPattern) ?? []) {
    let start = text.indexOf(found, end)
    end = start + found.length
    if (isSpaced) {
      visitSpaced(found, start, visit)
      continue
    }
    found.split(unspacedRun).forEach((part, place) => {
      if (place % 2 === 1) visitPairs(part, start, visit)
      else if (/^[\p{L}\p{N}]/u.test(part)) visitSpaced(part, start, visit)
      start += part.length
    })
  }
}

/** The form in which Pagefind is given a word. */
export function indexForm(found: string): string {
  // Pagefind takes every word of a query as a prefix. Padding keeps "c" from matching a tenth of
  // the manual.
  if (found.length <= 2 && /^\w+$/.test(found)) return `zq${found.toLowerCase()}0`
  if (found.includes('.')) return `zq${found.slice(0, longestWord).replaceAll('.', 'd')}q0`
  return found.length > longestWord ? [...found].slice(0, longestWord).join('') : found
}

/** The character for 0: the first after those that JSON must escape. */
const zero = 35

/** A browser reads a string many times quicker than an array, and it compresses better. */
export function pack(numbers: number[]): string {
  return numbers.map((number) => String.fromCharCode(zero + number)).join('')
}

export function numberAt(packed: string, at: number): number {
  return packed.charCodeAt(at) - zero
}

function visitSpaced(found: string, start: number, visit: WordVisitor): void {
  if (found.length > 4 || !stopWords.has(found.toLowerCase())) {
    visit(found, start, start + found.length)
  }
}

/** Overlapping pairs of characters stand in for words, with no dictionary to agree on. */
function visitPairs(run: string, start: number, visit: WordVisitor): void {
  for (let at = 0; at < Math.max(1, run.length - 1); at++) {
    const pair = run.slice(at, at + 2)
    visit(pair, start + at, start + at + pair.length)
  }
}
