/** Names the fragment that leads to each section and entry of a page. */
import type { Heading, Nodes, Root } from 'mdast'
import type { HelpEntry, HelpSection, HelpTag } from '../help/nodes.ts'

const longestSlug = 60

/** The nodes that open a section or an entry: its heading or signatures, and its tag lines. */
export function headOf(node: HelpSection | HelpEntry): Nodes[] {
  const opens = (child: Nodes): boolean =>
    child.type === 'heading' || child.type === 'helpSignature' || child.type === 'helpTagLine'
  const end = node.children.findIndex((child) => !opens(child))
  return end < 0 ? node.children : node.children.slice(0, end)
}

/** The tags that name a section or an entry itself, in source order. */
export function ownTags(node: HelpSection | HelpEntry): HelpTag[] {
  return headOf(node)
    .flatMap((line): Nodes[] => ('children' in line ? line.children : []))
    .filter((child) => child.type === 'helpTag')
}

/**
 * The id of each section and entry: its first tag that no earlier place has taken. A section
 * without one gets `*` and its heading's words, which no tag can equal; such an entry gets none.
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
      const tag = ownTags(node).find(({ value }) => !seenTags.has(value))
      if (tag) anchors.set(node, tag.value)
      else if (node.type === 'helpSection') anchors.set(node, distinctSlug(node.children[0]))
    }
    if ('children' in node) for (const child of node.children) visit(child)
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
