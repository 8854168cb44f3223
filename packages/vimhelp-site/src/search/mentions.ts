/**
 * What the manual says about each tag from elsewhere. Index pages describe a command in plainer
 * words than its own entry does, and a tag that many files link to is more often the one sought.
 */
import type { Nodes } from 'mdast'
import type { TagIndex, TagTarget } from 'vimhelp-parser'
import type { HelpDocument } from '../manual/types.ts'

export interface Mentions {
  /** The files that link to the tag. */
  files: Set<string>
  summaries: string[]
}

/** A row of an index: a link, option or function, a gap, then text that may run on, indented. */
const indexRow =
  /^[ \t]{0,16}(?:\|([^|\s]+)\||('[a-z]+'|[\w#]+\(\)))(?:\t| [ \t])(.+(?:\n(?:\t{3}| {24}).+){0,2})/gm
const columnGap = /\t| {2}/

export function collectMentions(
  documents: HelpDocument[],
  tags: TagIndex,
): Map<TagTarget, Mentions> {
  const all = new Map<TagTarget, Mentions>()
  const mentionsOf = (target: TagTarget): Mentions => {
    const mentions = all.get(target) ?? { files: new Set(), summaries: [] }
    all.set(target, mentions)
    return mentions
  }

  for (const { path, text, tree, context, lang } of documents) {
    const pending: Nodes[] = [tree]
    for (let node = pending.pop(); node; node = pending.pop()) {
      const target = node.type === 'link' ? node.data?.helpTarget : undefined
      if (target) mentionsOf(target).files.add(path)
      else if ('children' in node) for (const child of node.children) pending.push(child)
    }
    for (const [, link, name, columns = ''] of text.matchAll(indexRow)) {
      const target = tags.get(link ?? name ?? '', context)
      const summary = lastColumn(columns)
      if (summary && target && (target.lang ?? 'en') === lang) {
        mentionsOf(target).summaries.push(summary)
      }
    }
  }
  return all
}

function lastColumn(columns: string): string | undefined {
  const [first = '', ...rest] = columns.split('\n').map((line) => line.trim())
  const text = [first.split(columnGap).at(-1), ...rest].join(' ').replace(/\s+/g, ' ').trim()
  // One word is a type or a flag, and a star marks the definition of the tag itself.
  return text.includes(' ') && !/\*\S/.test(text) ? text.replace(/[|`]/g, '') : undefined
}
