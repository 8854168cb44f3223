/** The ids, names and plain words of sections and entries, for outlines, previews and history. */
import type { Nodes, Root } from 'mdast'
import { toString as nodeText } from 'mdast-util-to-string'
import { type HelpEntry, type HelpSection, helpAnchors, helpHead, ownTags } from 'vimhelp-parser'
import { memo } from '../util/memo.ts'
import { isErrorTag } from './editors/error-tags.ts'
import { commandIn, fullNames } from './editors/tag-names.ts'

export type SectionOrEntry = HelpSection | HelpEntry

/** `helpAnchors`, once for each tree. */
export const anchorsOf = memo((tree: Root): Map<SectionOrEntry, string> => helpAnchors(tree))

export function isSectionOrEntry(node: Nodes): node is SectionOrEntry {
  return node.type === 'helpSection' || node.type === 'helpEntry'
}

export function textOf(node: Nodes): string {
  return nodeText(node)
}

/** The nodes' text on one line. */
export function wordsOf(nodes: Nodes[]): string {
  return nodeText(nodes)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
}

/** A section goes by its heading, and an entry by its tag, unless that is an error's number. */
export function labelOf(node: SectionOrEntry, anchor: string): string {
  if (node.type === 'helpSection' || isErrorTag(anchor)) {
    return wordsOf(helpHead(node).lines[0] ?? []) || anchor
  }
  if (!anchor.startsWith(':')) return anchor
  // An Ex command's first tag is its abbreviation.
  const signatures = helpHead(node).lines.map(wordsOf).join(' ')
  const spelledOut = fullNames(ownTags(node).map(textOf), () => false)
  return commandIn(signatures, anchor) ?? spelledOut.get(anchor) ?? anchor
}
