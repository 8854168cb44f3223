/** What a feature is for, in the first sentence of its help. */
import type { Nodes, Parents } from 'mdast'
import { helpHead } from 'vimhelp-parser'
import { splitRemarks } from '../../manual/editors/remarks.ts'
import { isSectionOrEntry, type SectionOrEntry, wordsOf } from '../../manual/labels.ts'
import type { HelpDocument } from '../../manual/types.ts'
import { rememberedNow } from '../../util/cache.ts'
import { shorten } from '../../util/shorten.ts'

const length = { least: 25, most: 180 }

export interface TagSummary {
  tag: string
  /** Whether it opens an entry that reads as an event's. */
  isEvent: boolean
  summary: string
}

/** In the order of the text. They are kept between builds, which then need no tree. */
export function tagSummaries(document: HelpDocument, tags: string[]): TagSummary[] {
  if (tags.length === 0) return []
  return rememberedNow(['summaries', document.stamp, ...tags], () => {
    const wanted = new Set(tags)
    const places = [...tagsIn(document.tree)].filter(({ tag }) => wanted.has(tag))
    return places.map(({ tag, owner, following }) => ({
      tag,
      isEvent: owner?.type === 'helpEntry' && owner.kind === 'event',
      summary: summaryOf(following),
    }))
  })
}

interface TagPlace {
  tag: string
  /** The section or entry that the tag opens, if any. */
  owner?: SectionOrEntry
  /** The text that it is about. */
  following: Nodes[]
}

function* tagsIn(parent: Parents, following: Nodes[] = []): Generator<TagPlace> {
  const head = isSectionOrEntry(parent) ? { ...helpHead(parent), owner: parent } : undefined
  for (const { value } of head?.tags ?? [])
    yield { tag: value, owner: head?.owner, following: [...(head?.body ?? []), ...following] }
  const children: Nodes[] = head?.body ?? parent.children
  for (const [at, child] of children.entries()) {
    if (child.type === 'helpTag') yield { tag: child.value, following }
    if (!('children' in child)) continue
    // An entry without words shares those of the next.
    if (isSectionOrEntry(child)) yield* tagsIn(child, children.slice(at + 1, at + 4))
    else yield* tagsIn(child, holdsWords(child) ? children.slice(at, at + 2) : following)
  }
}

function holdsWords({ type }: Nodes): boolean {
  return type === 'paragraph' || type === 'helpTagLine' || type === 'tableRow'
}

function summaryOf(nodes: Nodes[]): string {
  for (const text of texts(nodes)) {
    const [, words] = splitRemarks(text)
    if (!words) continue
    const ends = [...words.matchAll(/(?<!\b(?:e\.g|i\.e|etc))[.!?](?= [^a-z])/g)]
    const end = ends.find(({ index }) => index >= length.least)?.index ?? words.length
    return shorten(words.slice(0, end + 1), length.most)
  }
  return ''
}

function* texts(nodes: Nodes[]): Generator<string> {
  for (const node of nodes) {
    if (node.type === 'paragraph') yield prose(node.children)
    else if (node.type === 'tableRow')
      yield node.children
        .map((cell) => prose(cell.children))
        .join(' ')
        .trim()
    else if (['list', 'listItem', 'helpEntry', 'table'].includes(node.type) && 'children' in node) {
      yield* texts(node.children)
    }
  }
}

function prose(nodes: Nodes[]): string {
  return wordsOf(nodes.filter((node) => node.type !== 'helpTag' || node.data?.helpWord))
}
