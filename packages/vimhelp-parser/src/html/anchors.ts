/** Names the fragment that leads to each section and entry of a page. */
import type { Heading, Nodes, Root } from 'mdast'
import type { HelpEntry, HelpSection } from '../help/nodes.ts'
import { ownTags } from './head.ts'

const longestSlug = 60
/** An id is repeated wherever its place is listed. A longer tag has an anchor of its own. */
const longestId = 200
const errorNumber = /^[EW]\d+$/

/**
 * The id of each section and entry: its first tag that no earlier place has taken, error numbers
 * last. A section without one gets `*` and its heading's words, which no tag can equal; such an
 * entry gets none.
 */
export function helpAnchors(tree: Root): Map<HelpSection | HelpEntry, string> {
  const anchors = new Map<HelpSection | HelpEntry, string>()
  const seenTags = new Set<string>()
  const slugCounts = new Map<string, number>()

  function distinctSlug(heading: Heading): string {
    const slug = slugOf(heading)
    const count = (slugCounts.get(slug) ?? 0) + 1
    slugCounts.set(slug, count)
    return count === 1 ? `*${slug}` : `*${slug}*${count}`
  }

  function visit(node: Nodes): void {
    if (node.type === 'helpTag') seenTags.add(node.value)
    if (node.type === 'helpSection' || node.type === 'helpEntry') {
      const free = ownTags(node)
        .map(({ value }) => value)
        .filter((tag) => !seenTags.has(tag) && tag.length <= longestId)
      const tag = free.find((name) => !errorNumber.test(name)) ?? free[0]
      if (tag) anchors.set(node, tag)
      else if (node.type === 'helpSection') anchors.set(node, distinctSlug(node.children[0]))
    }
    if ('children' in node)
      for (const child of node.children) if (child.type !== 'text') visit(child)
  }

  visit(tree)
  return anchors
}

function slugOf(heading: Heading): string {
  const wordsOf = (node: Nodes): string => {
    if ('children' in node) return node.children.map(wordsOf).join('')
    return 'value' in node && node.type !== 'helpTag' ? node.value : ''
  }
  const words = wordsOf(heading)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
  return words ? [...words.join('-')].slice(0, longestSlug).join('') : 'section'
}
