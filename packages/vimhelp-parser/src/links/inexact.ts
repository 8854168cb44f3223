/** Finds the tags that links reach without naming them exactly, within a bound on the work. */
import { createHelpLookup } from '../lookup/index.ts'

/**
 * Each search reads every tag, so many dead links among many tags would take quadratic time.
 * This many characters of tags are read in all: Vim's own tags some 3,000 times.
 */
const mostCharactersRead = 500_000_000
/** Else a short link could cost a URL of any length. */
const longestName = 200
/** A wildcard or an escape can cost another pass over the tags. */
const costly = /[?[\\]/g

/** Gives the tag where CTRL-] on a word lands. Once the work is used up, new words find none. */
export function createFollower(tags: string[]): (word: string) => string | undefined {
  const names = tags.filter(({ length }) => length <= longestName)
  const lookup = createHelpLookup(names)
  const characters = names.reduce((sum, name) => sum + name.length + 1, 0)
  const followed = new Map<string, string | undefined>()
  let left = mostCharactersRead
  return (word) => {
    if (followed.has(word)) return followed.get(word)
    const cost = characters * (1 + (word.match(costly)?.length ?? 0))
    if (cost > left) return undefined
    left -= cost
    followed.set(word, lookup.follow(word))
    return followed.get(word)
  }
}
