/** Where each block stands among its siblings: how close to the one above, and how far in. */
import type { Code, Nodes, Paragraph, Parents } from 'mdast'

export interface Spacing {
  /** The source has no empty line above the block, so a page has no gap there either. */
  follows: boolean
  /** The source has two or more empty lines above it. */
  isApart: boolean
  /** The next block follows this one. */
  leads: boolean
  /** By how many steps the block is set in. */
  depth: number
}

/** Deeper than this, an indent is centring and not nesting. */
const deepest = 3

export function isLabel({ children }: Paragraph): boolean {
  return children.length === 1 && children[0]?.type === 'strong'
}

/** Blocks that are neither close nor set in are left out. */
export function spacingOf(parent: Parents): Map<Nodes, Spacing> {
  const blocks: Nodes[] = parent.children
  const depths = depthsOf(blocks)
  const spacings = new Map<Nodes, Spacing>()
  const close = blocks.map((_, at) => follows(blocks, at))
  for (const [at, block] of blocks.entries()) {
    const leads = close[at + 1] === true && block.type !== 'helpEntry'
    const isApart = block.type === 'paragraph' && standsApart(blocks[at - 1], block)
    const spacing = { follows: close[at] === true, leads, isApart, depth: depths[at] ?? 0 }
    if (spacing.follows || leads || isApart || spacing.depth > 0) spacings.set(block, spacing)
  }
  return spacings
}

/**
 * Columns mean nothing in proportional type, but their order does. In each stretch of blocks that
 * are set in, every further indent is one step, however wide the source made it.
 */
function depthsOf(blocks: Nodes[]): number[] {
  const depths: number[] = []
  let stretch: number[] = []
  const close = (): void => {
    const steps = [...new Set(stretch)]
      .sort((a, b) => a - b)
      .filter((indent, at, all) => indent > (all[at - 1] ?? -1) + 1)
    for (const indent of stretch)
      depths.push(Math.min(deepest, steps.findLastIndex((step) => step <= indent) + 1))
    stretch = []
  }
  for (const { type, data } of blocks) {
    const indent = data?.helpIndent ?? (type === 'helpTagLine' ? stretch.at(-1) : undefined)
    if (indent) stretch.push(indent)
    else {
      if (stretch.length > 0) close()
      depths.push(0)
    }
  }
  close()
  return depths
}

function linesBetween(above: Nodes | undefined, below: Nodes): number {
  return (below.position?.start.line ?? Number.NaN) - (above?.position?.end.line ?? Number.NaN) - 1
}

/** Around an example, the lines of its markers look empty too. */
function standsApart(above: Nodes | undefined, block: Nodes): boolean {
  let last = above
  while (last && containers.has(last.type) && 'children' in last) last = last.children.at(-1)
  if (above?.type === 'heading' || above?.type === 'helpSignature') return false
  return linesBetween(above, block) > (last?.type === 'code' ? 2 : 1)
}

const containers = new Set<Nodes['type']>(['helpEntry', 'helpNote', 'list', 'listItem'])

function follows(blocks: Nodes[], at: number): boolean {
  const [above, block] = [blocks[at - 1], blocks[at] as Nodes]
  if (above?.type === 'code')
    return block.type === 'paragraph' && explains(block, above, blocks[at - 2])
  if (!above || linesBetween(above, block) !== 0) return false
  switch (block.type) {
    case 'helpEntry':
      // A line of tags parts two entries as an empty one does.
      return above.type === 'helpEntry' && block.children[0]?.type !== 'helpTagLine'
    case 'paragraph':
      // One whose first line alone is set in was meant as a new paragraph.
      if (isLabel(block) || block.data?.helpApart) return false
      return (above.type === 'helpNote' ? above.children.at(-1) : above)?.type === 'paragraph'
    default:
      return above.type === 'paragraph' && mayFollowText.has(block.type)
  }
}

const mayFollowText = new Set<Nodes['type']>(['list', 'table', 'helpPreformatted', 'helpNote'])

/** An example that nothing leads in to, and that is nearer to the text below it, belongs to that. */
function explains(text: Paragraph, example: Code, before: Nodes | undefined): boolean {
  if (
    !before ||
    linesBetween(before, example) <= Math.min(1, linesBetween(example, text)) ||
    linesBetween(example, text) > 1
  )
    return false
  const last = before.type === 'paragraph' ? before.children.at(-1) : before
  return last?.type === 'text' ? /[.。]$/.test(last.value) : before.type === 'helpPreformatted'
}
