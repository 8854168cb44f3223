/** What other files need to know of a document's sections and entries, so that none needs its tree. */
import type { Nodes } from 'mdast'
import { ownTags, type TagTarget } from 'vimhelp-parser'
import { rememberedNow } from '../util/cache.ts'
import { anchorsOf, isSectionOrEntry, labelOf } from './labels.ts'
import type { Anchor, TreeDocument } from './types.ts'

export function targetKey({ file, name }: Pick<TagTarget, 'file' | 'name'>): string {
  return `${name} ${file}`
}

export function documentAnchors(document: TreeDocument): Anchor[] {
  return rememberedNow(['anchors', document.stamp], () => readAnchors(document))
}

function readAnchors({ tree, front, path }: TreeDocument): Anchor[] {
  const ids = anchorsOf(tree)
  const top: Anchor = { id: '', line: 1, label: front.title ?? path, tags: [], links: [] }
  const anchors = [top]
  function visit(node: Nodes, outer: Anchor): void {
    if (node.type === 'link') {
      const target = node.data?.helpTarget
      if (target && !target.outside) outer.links.push(targetKey(target))
    } else if (node.type !== 'text' && 'children' in node) {
      const inner = open(node) ?? outer
      for (const child of node.children) visit(child, inner)
    }
  }
  function open(node: Nodes): Anchor | undefined {
    if (!isSectionOrEntry(node)) return undefined
    const id = ids.get(node)
    if (id === undefined) return undefined
    const line = node.children[0]?.position?.start.line ?? 1
    const tags = ownTags(node).map(({ value }) => value)
    anchors.push({ id, line, label: labelOf(node, id), tags, links: [] })
    return anchors.at(-1)
  }
  visit(tree, top)
  for (const anchor of anchors)
    if (anchor.links.length > 1) anchor.links = [...new Set(anchor.links)]
  return anchors
}
