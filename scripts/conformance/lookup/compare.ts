/** Runs generated queries through a real Vim and through the look-up, and lists the differences. */
import { createHelpLookup } from 'vimhelp-parser'
import { generateQueries, type Query } from './queries.ts'
import { askVim } from './vim.ts'

export interface Outcome extends Query {
  vim: string | undefined
  ours: string | undefined
}

/** `count` queries go to `:help`, and a tenth as many to CTRL-]. */
export function compareWithVim(ownTags: string[], count: number, seed: number): Outcome[] {
  // Vim does not open help without this tag.
  const tags = ['help.txt', ...ownTags]
  const lookup = createHelpLookup(tags)
  const typed = generateQueries(tags, count, seed)
  // Links beyond Latin-1 are a known departure: CTRL-] stops at an emoji or a kanji, and we do not.
  const linked = generateQueries(tags, Math.ceil(count / 10), seed + 1)
    .filter(({ text }) => !/[*|"\u0100-\uffff]/.test(text))
    .map(({ text }) => ({ form: 'CTRL-]', text }))

  const run = (queries: Query[], how: 'help' | 'follow'): Outcome[] => {
    const texts = queries.map(({ text }) => text)
    const answers = askVim(tags, texts, how)
    return queries.map((query, index) => ({
      ...query,
      vim: answers[index],
      ours: how === 'help' ? lookup.find(query.text, 1)[0] : lookup.follow(query.text),
    }))
  }
  return [...run(typed, 'help'), ...run(linked, 'follow')]
}
