/** How much the help parser takes on. Vim's largest help file has 2 million characters. */
import { VFile } from 'vfile'

export const helpLimits = Object.freeze({
  /** UTF-16 code units in one text; a longer text is refused. One line may hold all of them. */
  characters: 20_000_000,
  /** Lines in one text; more are refused. */
  lines: 1_000_000,
  /** Tags, links, keys, options and the like in one text: each is a node, and far dearer than text. */
  references: 500_000,
  /** Lists, entries and notes inside each other; what lies deeper stays preformatted. */
  nesting: 16,
  /** The widest tab stop; a wider one counts as 8. */
  tabstop: 32,
})

/** Throws a fatal vfile message if `count` is past the limit. */
export function enforceLimit(
  limit: 'characters' | 'lines' | 'references',
  count: number,
  file?: VFile,
): void {
  if (count <= helpLimits[limit]) return
  const most = helpLimits[limit].toLocaleString('en-US')
  const target = file ?? new VFile()
  target.fail(
    `too large for a help file: more than ${most} ${limit}; split it into several files`,
    {
      ruleId: 'too-large',
      source: 'vimhelp',
    },
  )
}
