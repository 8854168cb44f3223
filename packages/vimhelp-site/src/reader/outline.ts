/** A help page's outline: its sections, and the entries that have a tag. */
import type { Nodes, Parents, Root } from 'mdast'
import type { OutlineItem } from '../model/index.ts'
import { anchorsOf, isPlace, labelOf, shorten } from './words.ts'

const longestLabel = 80

export function outlineOf(tree: Root): OutlineItem[] {
  const anchors = anchorsOf(tree)
  const itemsIn = (parent: Parents): OutlineItem[] =>
    (parent.children as Nodes[]).filter(isPlace).flatMap((node) => {
      const id = anchors.get(node)
      if (id === undefined) return itemsIn(node)
      const text = shorten(labelOf(node, id), longestLabel)
      return { text, id, code: node.type === 'helpEntry', children: itemsIn(node) }
    })
  return itemsIn(tree)
}
