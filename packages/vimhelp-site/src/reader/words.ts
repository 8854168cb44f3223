/** The plain words of help nodes, for outlines, previews and descriptions. */
import type { Nodes, Root } from 'mdast'
import { type HelpEntry, type HelpSection, helpAnchors, helpHead, ownTags } from 'vimhelp-parser'

export type Place = HelpSection | HelpEntry

const anchorMaps = new WeakMap<Root, Map<Place, string>>()

/** `helpAnchors`, once for each tree: `serve` keeps the trees of unchanged files. */
export function anchorsOf(tree: Root): Map<Place, string> {
  const anchors = anchorMaps.get(tree) ?? helpAnchors(tree)
  anchorMaps.set(tree, anchors)
  return anchors
}

export function isPlace(node: Nodes): node is Place {
  return node.type === 'helpSection' || node.type === 'helpEntry'
}

export function textOf(node: Nodes): string {
  if ('children' in node) return node.children.map(textOf).join('')
  return 'value' in node ? node.value : ''
}

/** The nodes' text on one line. */
export function wordsOf(nodes: Nodes[]): string {
  return nodes.map(textOf).join('').replace(/\s+/g, ' ').trim()
}

/** A section goes by its heading, and an entry by its tag, unless that is an error's number. */
export function labelOf(node: Place, anchor: string): string {
  if (node.type === 'helpSection' || /^[EW]\d+$/.test(anchor)) {
    return wordsOf(helpHead(node).lines[0] ?? []) || anchor
  }
  // An Ex command's first tag is its abbreviation.
  const spellsOut = (tag: string): boolean => tag.startsWith(anchor) && /^:[a-z]\w*$/i.test(tag)
  return ownTags(node).map(textOf).findLast(spellsOut) ?? anchor
}

/** Cuts between words where there are any, and never inside a character. */
export function shorten(words: string, limit: number): string {
  if (words.length <= limit) return words
  const space = words.lastIndexOf(' ', limit)
  return `${words.slice(0, space > limit / 2 ? space : limit).replace(/[\ud800-\udbff]$/, '')}…`
}
