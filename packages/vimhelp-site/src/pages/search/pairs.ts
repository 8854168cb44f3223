/** The legacy/Vim9 pairs as passages. */
import { pairsPage, type Vim9Section } from '../../site/vim9/section.ts'
import type { Passage } from './layout.ts'

/** Below an entry: a pair shows a difference, and defines nothing. */
const weight = 1

export function pairPassages(files: Vim9Section['pairFiles']): Passage[] {
  const oneLine = (text: string): string => text.replace(/\s+/g, ' ')
  return files.flatMap(({ topic, pairs }) =>
    pairs.map(({ id, title, why, legacy, vim9 }) => ({
      url: `${pairsPage}#${id}`,
      title,
      place: `Legacy and Vim9 script › ${topic}`,
      names: [title.replaceAll('`', '')],
      context: `legacy Vim9 script ${topic}`,
      signatures: '',
      body: [why.replaceAll('`', ''), legacy, vim9].map(oneLine).join('\n'),
      summaries: [],
      phrases: [`${title} Vim9`],
      weight,
      scope: 'reference',
    })),
  )
}
