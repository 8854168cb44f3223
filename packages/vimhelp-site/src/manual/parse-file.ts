/** Parses a help file, or recalls what the manual needs to know of it and puts the parse off. */
import type { Nodes, Root } from 'mdast'
import { VFile } from 'vfile'
import { parseHelp } from 'vimhelp-parser'
import { digest, isCached, rememberedNow } from '../util/cache.ts'
import { type PlainMessage, plainMessage } from '../util/faults.ts'
import { memo } from '../util/memo.ts'
import { labelOf } from './labels.ts'
import type { FileFront } from './types.ts'

interface Found {
  tags: { name: string; position: Nodes['position'] }[]
  /** The names between bars. */
  links: string[]
}

export interface ParsedFile extends Found {
  front: FileFront
  messages: PlainMessage[]
}

export interface ParsedTree {
  /** A hash of the text. */
  stamp: string
  /** Whether an earlier build has left what `parse` gives. */
  isKnown(): boolean
  /** Throws what the parser does for a text past its limits. */
  parse(): ParsedFile
  /** Not linked yet. */
  tree(): Root
}

export function parsedTree(text: string): ParsedTree {
  const file = new VFile()
  const tree = memo(() => parseHelp(text, file))
  const stamp = digest([text])
  const key = ['parse', stamp]
  function summary(): ParsedFile {
    const found: Found = { tags: [], links: [] }
    collect(tree(), found)
    return {
      tags: found.tags,
      links: [...new Set(found.links)],
      front: frontOf(tree()),
      messages: file.messages.map(plainMessage),
    }
  }
  return { stamp, isKnown: () => isCached(key), parse: () => rememberedNow(key, summary), tree }
}

function collect(node: Nodes, found: Found): void {
  if (node.type === 'text') return
  if (node.type === 'helpTag') found.tags.push({ name: node.value, position: node.position })
  else if (node.type === 'helpLink') found.links.push(node.value)
  else if ('children' in node) for (const child of node.children) collect(child, found)
}

function frontOf({ data, children }: Root): FileFront {
  const sections = children.filter((node) => node.type === 'helpSection')
  const firstHeading = (sections[0] && labelOf(sections[0], '')) || undefined
  return { ...data?.help, firstHeading, sections: sections.length }
}
