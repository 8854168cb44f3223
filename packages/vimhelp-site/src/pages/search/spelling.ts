/** The words that a misspelt query is corrected to. */
import type { Spelling } from '../../site/model/search.ts'
import { eachWord } from './split-words.ts'

/** In a larger vocabulary, a word that occurs once is an example's name or itself a slip. */
const mostWords = 5000
/** Names with digits or underscores are tags, which are corrected as such. */
const correctable = /^(?!zq)\p{L}{3,}$/u

/** `words` and `named` are as in a `Layout`. */
export function spellingOf(words: string, named: string): Spelling {
  const counts = new Map<string, { times: number }>()
  function count(word: string): void {
    const known = counts.get(word)
    if (known) known.times++
    else counts.set(word, { times: 1 })
  }
  words.toLowerCase().split(' ').forEach(count)
  // These count twice, so that none is left out.
  eachWord(named.toLowerCase(), count)
  const least = counts.size > mostWords ? 2 : 1
  const levels: string[][] = []
  for (const [word, { times }] of counts) {
    if (times < least || !correctable.test(word)) continue
    const level = Math.floor(Math.log2(times) / 2)
    while (levels.length <= level) levels.push([])
    levels[level]?.push(word)
  }
  return levels.map((level) => level.sort().join(' '))
}
