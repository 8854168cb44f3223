/** The opening lines of a section or an entry, sorted into its words and its tags. */
import type { BlockContent, Heading, Nodes, PhrasingContent } from 'mdast'
import type { HelpEntry, HelpSection, HelpSignature, HelpTag, HelpTagLine } from '../help/nodes.ts'

type OpeningLine = Heading | HelpSignature | HelpTagLine

export interface HelpHead {
  /** The heading or the signatures, less the tags that stand beside them. */
  lines: PhrasingContent[][]
  /** The node that each of those lines comes from. */
  sources: OpeningLine[]
  tags: HelpTag[]
  /** What follows the opening lines. */
  body: BlockContent[]
}

export const chapterNumber = /^\d+(\.\d+)+$/

/** The heading or the signatures that open `node`, and the tag lines among them. */
export function openingOf(node: HelpSection | HelpEntry): OpeningLine[] {
  const { children } = node
  const end = children.findIndex(
    (child, at) => isBody(child) || (at === 1 && node.type === 'helpSection' && namesText(node)),
  )
  return (end < 0 ? children : children.slice(0, end)) as OpeningLine[]
}

/** Tags that an empty line parts from a tagged heading, and none from the text, name that text. */
function namesText({ children: [heading, tags, text] }: HelpSection): boolean {
  const [above, own, below] = [heading.position, tags?.position, text?.position]
  if (!above || !own || !below || !heading.children.some(isTag)) return false
  return own.start.line > above.end.line + 1 && below.start.line === own.end.line + 1
}

/** The tags that name a section or an entry itself, in source order. */
export function ownTags(node: HelpSection | HelpEntry): HelpTag[] {
  const tags: HelpTag[] = []
  for (const { children } of openingOf(node))
    for (const child of children) if (isTag(child)) tags.push(child)
  return tags
}

/** Tags are gathered from wherever the source has them, so that a fragment lands on the words. */
export function helpHead(node: HelpSection | HelpEntry): HelpHead {
  const opening = openingOf(node)
  const head: HelpHead = {
    lines: [],
    sources: [],
    tags: [],
    body: node.children.slice(opening.length),
  }
  for (const line of opening) {
    const words = trimmed(line.children.some(isTag) ? withoutTags(line, head.tags) : line.children)
    if (words.length === 0) continue
    head.lines.push(words)
    head.sources.push(line)
  }
  return head
}

/** The line less the tags that stand beside its words, which are added to `beside`. */
function withoutTags(line: OpeningLine, beside: HelpTag[]): PhrasingContent[] {
  const kept = tagAmongWords(line)
  // Tags that open a heading are its number or its file.
  const opens = line.children.findIndex((child) => !isTag(child) && !isBlank(child))
  const isWord = (tag: HelpTag): boolean =>
    tag.data?.helpWord === true &&
    (line.type === 'helpSignature' ||
      (line.type === 'heading' && line.children.indexOf(tag) > opens))
  const isNames = line.type === 'helpSignature' && kept !== undefined
  const isBeside = (child: PhrasingContent): child is HelpTag =>
    isTag(child) && child !== kept && !isWord(child) && !(isNames && isAlike(child, kept))
  for (const child of line.children) if (isBeside(child)) beside.push(child)
  return line.children.filter((child) => !isBeside(child))
}

/** The tag that is a heading's number, or all that a heading or signature has for a name. */
function tagAmongWords(line: OpeningLine): HelpTag | undefined {
  if (line.type === 'helpTagLine') return undefined
  const tags = line.children.filter(isTag)
  if (line.children.every((child) => isTag(child) || isBlank(child))) return tags[0]
  const next = (tag: HelpTag): PhrasingContent | undefined =>
    line.children[line.children.indexOf(tag) + 1]
  const number =
    line.type === 'heading' ? tags.find(({ value }) => chapterNumber.test(value)) : undefined
  const after = number && next(number)
  return after && !isBlank(after) ? number : undefined
}

/** Where tags are all the name there is, those that open alike, such as two variables, are each one. */
function isAlike(tag: HelpTag, first: HelpTag): boolean {
  return tag.value.slice(0, 2) === first.value.slice(0, 2)
}

function trimmed(nodes: PhrasingContent[]): PhrasingContent[] {
  const first = nodes.findIndex((node) => !isBlank(node))
  const inner =
    first < 0 ? [] : nodes.slice(first, nodes.findLastIndex((node) => !isBlank(node)) + 1)
  return inner.map((node, at) => {
    if (node.type !== 'text') return node
    const start = at === 0 ? node.value.trimStart() : node.value
    const value = at === inner.length - 1 ? start.trimEnd() : start
    return value === node.value ? node : { ...node, value }
  })
}

function isBody({ type }: Nodes): boolean {
  return type !== 'heading' && type !== 'helpSignature' && type !== 'helpTagLine'
}

function isTag(node: PhrasingContent): node is HelpTag {
  return node.type === 'helpTag'
}

function isBlank(node: PhrasingContent): boolean {
  return node.type === 'text' && node.value.trim() === ''
}
