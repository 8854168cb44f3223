/** Compares the words of a source with those of its page. */
import { seam } from './pages.ts'

/** Chinese and Japanese have no spaces, and their lines are joined: each character is a word. */
const word = /[\u2e80-\u9fff]|(?:(?![\u2e80-\u9fff])[\p{L}\p{N}_])+/gu

export function countWords(text: string): Map<string, number> {
  const counts = new Map<string, number>()
  for (const found of text.match(word) ?? []) {
    // Underscores alone are a rule.
    if (/[^_]/.test(found)) counts.set(found, (counts.get(found) ?? 0) + 1)
  }
  return counts
}

/**
 * The words that the page has fewer of than the source. An element's edge may part two words, as
 * in |tag|s, or lie within one, as in highlighted code; a word counts if either reading has it.
 */
export function missingWords(source: Map<string, number>, pageText: string): string[] {
  const readings = [' ', ''].map((edge) => countWords(pageText.replaceAll(seam, edge)))
  return [...source].flatMap(([name, wanted]) => {
    const found = Math.max(...readings.map((counts) => counts.get(name) ?? 0))
    return found < wanted ? [`"${name}" (${found} of ${wanted})`] : []
  })
}
