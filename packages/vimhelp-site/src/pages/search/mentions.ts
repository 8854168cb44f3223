/**
 * What the manual says about each tag from elsewhere. Index pages describe a command in plainer
 * words than its own entry does, and a tag that many files link to is more often the one sought.
 */
import type { Nodes } from 'mdast'
import type { TagTarget } from 'vimhelp-parser'
import { scanHelpIndexRows } from 'vimhelp-parser'
import type { HelpDocument, Manual } from '../../manual/types.ts'

export interface Mention {
  /** The files that link to the tag. */
  files: Set<string>
  summaries: string[]
}

export interface Mentions {
  /** Of a tag that `document` defines. */
  of(tag: string, document: HelpDocument): Mention
  /** The file is mostly rows that sum up other places. */
  isIndexPage(document: HelpDocument): boolean
}

export function collectMentions({ documents, tags }: Manual): Mentions {
  const all = new Map<TagTarget | undefined, Mention>()
  const indexPages = new Set<HelpDocument>()
  const mentionOf = (target: TagTarget | undefined): Mention => {
    const mention = all.get(target) ?? { files: new Set(), summaries: [] }
    all.set(target, mention)
    return mention
  }

  for (const document of documents) {
    const { path, text, tree, context, lang } = document
    const pending: Nodes[] = [tree]
    for (let node = pending.pop(); node; node = pending.pop()) {
      const target = node.type === 'link' ? node.data?.helpTarget : undefined
      if (target) mentionOf(target).files.add(path)
      else if ('children' in node) for (const child of node.children) pending.push(child)
    }
    let inRows = 0
    for (const { tag, summary, length } of scanHelpIndexRows(text)) {
      const target = tags.get(tag, context)
      if (!target || (target.lang ?? 'en') !== lang) continue
      mentionOf(target).summaries.push(summary)
      inRows += length
    }
    if (inRows > text.length / 2) indexPages.add(document)
  }
  return {
    of(tag, { path, context }) {
      const target = tags.get(tag, context)
      return mentionOf(target?.file === path ? target : undefined)
    },
    isIndexPage: (document) => indexPages.has(document),
  }
}
