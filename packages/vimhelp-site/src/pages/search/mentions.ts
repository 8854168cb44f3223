/**
 * What the manual says about each tag from elsewhere. Index pages describe a command in plainer
 * words than its own entry does, and a tag that many files link to is more often the one sought.
 */

import { scanHelpIndexRows } from 'vimhelp-parser'
import { targetKey } from '../../manual/anchors.ts'
import type { HelpDocument, Manual } from '../../manual/types.ts'

export interface Mention {
  /** The files that link to the tag, each once. */
  files: string[]
  summaries: string[]
}

export interface Mentions {
  /** Of a tag that `document` defines. */
  of(tag: string, document: HelpDocument): Mention
  /** The file is mostly rows that sum up other places. */
  isIndexPage(document: HelpDocument): boolean
}

export function collectMentions({ documents, tags }: Manual): Mentions {
  const all = new Map<string, Mention>()
  const indexPages = new Set<HelpDocument>()
  const mentionOf = (target: string): Mention => {
    const mention = all.get(target) ?? { files: [], summaries: [] }
    all.set(target, mention)
    return mention
  }

  for (const document of documents) {
    const { path, text, context, lang } = document
    const linked = new Set(document.anchors().flatMap(({ links }) => links))
    for (const target of linked) mentionOf(target).files.push(path)
    let inRows = 0
    for (const { tag, summary, length } of scanHelpIndexRows(text)) {
      const target = tags.get(tag, context)
      if (!target || (target.lang ?? 'en') !== lang) continue
      if (!target.outside) mentionOf(targetKey(target)).summaries.push(summary)
      inRows += length
    }
    if (inRows > text.length / 2) indexPages.add(document)
  }
  return {
    of: (name, { path }) => mentionOf(targetKey({ name, file: path })),
    isIndexPage: (document) => indexPages.has(document),
  }
}
