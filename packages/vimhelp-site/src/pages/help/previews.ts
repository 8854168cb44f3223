/** What a link's preview shows for each tag of a file: the signature and the first lines. */
import type { List, ListItem, Nodes, Parents, Table } from 'mdast'
import { type HelpNote, helpHead, ownTags } from 'vimhelp-parser'
import { isSectionOrEntry, type SectionOrEntry, textOf, wordsOf } from '../../manual/labels.ts'
import type { TreeDocument, TreeJob } from '../../manual/types.ts'
import { dataScript } from '../../render/data-script.ts'
import type { Preview, PreviewBlock } from '../../site/model/index.ts'
import { rememberedBytes } from '../../util/cache.ts'
import { shorten } from '../../util/shorten.ts'

const limits = { characters: 300, blocks: 4, lines: 4, lineLength: 100 }

/** Most entries have no tag, and so no preview that needs it. */
type Title = () => PreviewBlock

/** Gives the data file. */
export const previewsJob: TreeJob<undefined, Uint8Array> = {
  name: 'previews',
  run: (document) =>
    rememberedBytes(['previews', document.stamp], () => dataScript(previewsOf(document))),
}

export function previewsOf({ tree, path }: TreeDocument): Preview[] {
  const previews: Preview[] = []

  function add(tags: Nodes[], title: Title, from: () => Nodes[]): void {
    if (tags.length === 0) return
    previews.push({ tags: tags.map(textOf), title: title(), blocks: excerpt(from()) })
  }

  function walk(nodes: Nodes[], title: Title): void {
    nodes.forEach((node, at) => {
      if (isSectionOrEntry(node)) {
        const { body } = helpHead(node)
        const own = () => titleOf(node)
        add(ownTags(node), own, () => body)
        walk(body, own)
      } else if (holdsBlocks(node)) walk(node.children, title)
      else if (node.type === 'helpPreformatted') {
        for (const { tags, lines } of holdsTag(node) ? taggedLines(node.children) : []) {
          previews.push({ tags, title: title(), blocks: [linesOf(lines)] })
        }
      } else if (node.type === 'tableRow') {
        if (!holdsTag(node)) return
        add(
          node.children.flatMap(({ children }) => children.filter(isTag)),
          title,
          () => nodes.slice(at, at + limits.blocks),
        )
      } else if ('children' in node && holdsTag(node)) {
        // Twice the blocks, since a file's preface and tag lines are passed over.
        add(node.children.filter(isTag), title, () => nodes.slice(at, at + 2 * limits.blocks))
      }
    })
  }

  walk(tree.children, () => shorten(tree.data?.help?.title ?? path, limits.lineLength))
  return previews
}

/** The opening words of some blocks, as much as a preview has room for. */
export function excerpt(nodes: Nodes[]): PreviewBlock[] {
  const blocks: PreviewBlock[] = []
  let room = limits.characters
  for (const node of leaves(nodes)) {
    const block = isMonospace(node)
      ? linesOf(textOf(node).split('\n', limits.lines))
      : shorten(proseOf(node as Parents), room)
    if (block.length === 0) continue
    blocks.push(block)
    room -= Array.isArray(block) ? block.length * 50 : block.length
    if (room < 60 || blocks.length === limits.blocks) break
  }
  return blocks
}

/** A row reads as its cells with dashes between them. */
function proseOf(node: Parents): string {
  if (node.type === 'tableRow') return node.children.map(proseOf).filter(Boolean).join(' – ')
  return wordsOf(node.children.filter((child) => child.type !== 'helpTag' || child.data?.helpWord))
}

function* leaves(nodes: Nodes[]): Generator<Nodes> {
  for (const node of nodes) {
    if (isSectionOrEntry(node) || holdsBlocks(node)) yield* leaves(node.children)
    else if (node.type === 'tableRow') yield node
    else if (node.type === 'paragraph' ? !node.data?.helpPreface : isMonospace(node)) yield node
  }
}

function isMonospace({ type }: Nodes): boolean {
  return type === 'code' || type === 'helpPreformatted' || type === 'helpSignature'
}

function holdsBlocks(node: Nodes): node is List | ListItem | HelpNote | Table {
  const { type } = node
  return type === 'list' || type === 'listItem' || type === 'helpNote' || type === 'table'
}

function isTag({ type }: Nodes): boolean {
  return type === 'helpTag'
}

function holdsTag(node: Nodes): boolean {
  return isTag(node) || (node.type !== 'text' && 'children' in node && node.children.some(holdsTag))
}

function titleOf(node: SectionOrEntry): PreviewBlock {
  const { lines, tags } = helpHead(node)
  const words = lines.length > 0 ? lines.map(wordsOf) : tags.slice(0, 1).map(textOf)
  return node.type === 'helpSection' ? shorten(words[0] ?? '', limits.lineLength) : linesOf(words)
}

function linesOf(lines: string[]): string[] {
  return lines.slice(0, limits.lines).map((line) => shorten(line.trimEnd(), limits.lineLength))
}

/** For each line of a preformatted block that has tags: those, and the lines from there on. */
function taggedLines(nodes: Nodes[]): { tags: string[]; lines: string[] }[] {
  const tagsByLine = new Map<number, string[]>()
  let line = 0
  const count = (node: Nodes): void => {
    if ('children' in node) node.children.forEach(count)
    else if (node.type !== 'helpTag') line += textOf(node).split('\n').length - 1
    else if (!tagsByLine.get(line)?.push(node.value)) tagsByLine.set(line, [node.value])
  }
  nodes.forEach(count)
  const lines = tagsByLine.size > 0 ? nodes.map(textOf).join('').split('\n') : []
  return [...tagsByLine].map(([at, tags]) => ({ tags, lines: lines.slice(at, at + limits.lines) }))
}
