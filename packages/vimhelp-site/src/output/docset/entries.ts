/** Gives each tag of a help file one of Dash's entry types. */
import type { Nodes } from 'mdast'
import { type HelpEntryKind, ownTags } from 'vimhelp-parser'
import { typesBySpelling } from '../../manual/editors/tag-types.ts'
import type { HelpDocument } from '../../manual/types.ts'

export interface DocsetEntry {
  name: string
  type: string
  /** The tag that it leads to; a guide leads to the top of its page. */
  tag?: string
}

/** For other tags, what the entry that they name is. Topics such as `join-lines` stay tags. */
const kinds: Partial<Record<HelpEntryKind, [shape: RegExp, type: string]>> = {
  event: [/^[A-Z]\w+$/, 'Event'],
  key: [/^([icvot]_)?.{1,3}$|CTRL-|</, 'Shortcut'],
}

export function entriesOf({ tree, tags, path }: HelpDocument): DocsetEntry[] {
  const byPlace = new Map<string, string>()
  const visit = (node: Nodes): void => {
    if (node.type === 'helpSection') {
      for (const { value } of ownTags(node)) byPlace.set(value, 'Section')
    } else if (node.type === 'helpEntry') {
      const [shape, type = ''] = kinds[node.kind] ?? []
      for (const { value } of ownTags(node)) if (shape?.test(value)) byPlace.set(value, type)
    }
    if ('children' in node) for (const child of node.children) visit(child)
  }
  visit(tree)
  const bySpelling = typesBySpelling(tags)
  const typeOf = (tag: string): string => bySpelling(tag) ?? byPlace.get(tag) ?? 'Tag'
  const title = tree.data?.help?.title
  return [
    { name: title ? `${path}: ${title}` : path, type: 'Guide' },
    ...tags.map((tag) => ({ name: tag, type: typeOf(tag), tag })),
  ]
}
