import type { ElementContent } from 'hast'
import type { TagContext } from 'vimhelp-parser'
import { perSite } from '../build/site.ts'

export interface Example {
  code: string
  /** The word after `>`, if any. */
  lang?: string | null
  /** The help file that it stands in. */
  context: TagContext
  /** The site path of the page that shows it; links are relative to that. */
  page: string
}

export interface Highlighter {
  /** Loads the grammars that these `>lang` words need. */
  load(langs: Iterable<string>): Promise<void>
  /** The example's lines, as spans with token classes and links. */
  lines(example: Example): ElementContent[][]
}

export const highlighterOf = perSite(
  async (): Promise<Highlighter> => ({
    load: async () => {},
    lines: ({ code }) => code.split('\n').map((value) => [{ type: 'text', value }]),
  }),
)
