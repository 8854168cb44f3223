/** Counts ordinary words: the main sign of prose, asked of most rows, hence without a pattern. */
import { isBlank } from './width.ts'

const noBreakSpace = 0xa0

function isLowerCase(code: number): boolean {
  // Beyond ASCII, every letter of an alphabet counts as one.
  return (code >= 97 && code <= 122) || (code >= 0xc0 && code < 0x2000)
}

/** Scripts without spaces between words, and Hangul: two characters count as a word. */
function isIdeographic(code: number): boolean {
  return (code >= 0x3040 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7af)
}

/** A letter, then small letters, hyphens and apostrophes, with punctuation around them. */
function isWord(text: string, start: number, end: number): boolean {
  let at = text[start] === '(' || text[start] === '"' ? start + 1 : start
  if (at === end) return false
  const first = text.charCodeAt(at++)
  if (!isLowerCase(first) && !(first >= 65 && first <= 90)) return false
  while (at < end && (isLowerCase(text.charCodeAt(at)) || "'’-".includes(text.charAt(at)))) at++
  if (end - at > 3) return false
  while (at < end && ',.;:!?)"'.includes(text.charAt(at))) at++
  return at === end
}

/** Licences shout whole sentences. A few capitals are a name or a title. */
const shouted = /^(?:[("]?[A-Z]+[,.;:)"]* {1,2}){5}/

export function isShouted(text: string): boolean {
  return text.length > 50 && shouted.test(text)
}

/** How many ordinary words a text has, counting no further than `enough`. */
export function countWords(text: string, enough: number): number {
  let count = 0
  let start = 0
  for (let at = 0; at <= text.length && count < enough; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 32
    if (isBlank(code) || code === noBreakSpace) {
      if (at > start && isWord(text, start, at)) count++
      start = at + 1
    } else if (isIdeographic(code)) count += 0.5
  }
  if (count < 3 && isShouted(text)) return countWords(text.toLowerCase(), enough)
  return Math.min(enough, Math.floor(count))
}
