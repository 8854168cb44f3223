/** What dates need to know of a file's tree. It is kept between builds, which then need no tree. */
import type { Nodes, Root } from 'mdast'
import { helpHead, ownTags } from 'vimhelp-parser'
import { anchorsOf, type SectionOrEntry, textOf, wordsOf } from '../../manual/labels.ts'
import type { HelpDocument } from '../../manual/types.ts'
import { rememberedNow } from '../../util/cache.ts'

/** A section or an entry that has an id. */
export interface Part {
  id: string
  /** Those of its heading or signatures. */
  tags: string[]
  /** With those of its text, less what the parts nested in it have. */
  allTags: string[]
  /** Its first and last line, counted from 0. */
  lines?: [first: number, last: number]
  /** Of a section: its words, and the line on which it ends. */
  heading?: { title: string; line?: number }
  /** Of an entry with several tags: the names in its first signature. */
  signature?: string[]
}

export interface Parts {
  parts: Part[]
  /** The tags that no part has. */
  topTags: string[]
}

export function documentParts(document: HelpDocument): Parts {
  return rememberedNow(['parts', document.stamp], () => partsOf(document.tree))
}

function partsOf(tree: Root): Parts {
  const anchors = anchorsOf(tree)
  const tagsUnder = (parent: Nodes, tags: string[] = []): string[] => {
    if (parent.type === 'helpTag') tags.push(parent.value)
    if (!('children' in parent)) return tags
    for (const child of parent.children) {
      if (!anchors.has(child as SectionOrEntry)) tagsUnder(child, tags)
    }
    return tags
  }
  const parts = [...anchors].map(([node, id]): Part => {
    const { position } = node
    const tags = ownTags(node).map(({ value }) => value)
    return {
      id,
      tags,
      allTags: tagsUnder(node),
      lines: position && [position.start.line - 1, position.end.line - 1],
      heading: headingOf(node),
      signature: node.type === 'helpEntry' && tags.length > 1 ? signatureOf(node) : undefined,
    }
  })
  return { parts, topTags: tagsUnder(tree) }
}

function headingOf(node: SectionOrEntry): Part['heading'] {
  if (node.type !== 'helpSection') return undefined
  const [{ children, position }] = node.children
  const words = children.filter(({ type }) => type !== 'helpTag').map(textOf)
  return { title: words.join('').trim(), line: position && position.end.line - 1 }
}

function signatureOf(entry: SectionOrEntry): string[] {
  const text = wordsOf(helpHead(entry).lines[0] ?? []).replace(/\[(?:range|count|N)\]|[[\]]/g, '')
  return text.match(/v:\w+|[:']?[\w#.]+'?/g) ?? []
}
