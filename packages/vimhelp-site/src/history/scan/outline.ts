/** Names the blocks of a help file, so that each can be known from one revision to the next. */
import type { SkimmedBlock, SkimmedHelp } from 'vimhelp-parser'
import { skimHelp } from 'vimhelp-parser'
import { isErrorTag } from '../../manual/editors/error-tags.ts'

export interface Block extends SkimmedBlock {
  names: string[]
}

export interface Outline extends SkimmedHelp {
  blocks: Block[]
  /** For each name, the index of the first block that has it. Revisions may share this map. */
  names: Map<string, number>
}

export function outlineOfText(text: string): Outline {
  return outlineOf(skimHelp(text))
}

/** `neighbour` is another revision of the file, which most often has the same names. */
export function outlineOf(skimmed: SkimmedHelp, neighbour?: Outline): Outline {
  const known = neighbour && areNamedAlike(skimmed.blocks, neighbour.blocks) ? neighbour : undefined
  const lists = known?.blocks.map(({ names }) => names) ?? namesOf(skimmed.blocks)
  const blocks = skimmed.blocks.map(({ start, named, end, tags, heading }, at) => {
    return { start, named, end, tags, heading, names: lists[at] as string[] }
  })
  return { ...skimmed, blocks, names: known?.names ?? firstIndexes(lists) }
}

/**
 * A block is known by its tags. Without any it is known by a space, which no tag holds, and its
 * heading; then a tab and the tag of the section above, since many a file repeats a heading.
 */
function namesOf(blocks: SkimmedBlock[]): string[][] {
  let section = ''
  return blocks.map(({ tags, heading }) => {
    if (heading) section = tags[0] ?? section
    // Sections are often renumbered.
    const words = tags.length === 0 ? heading?.replace(/^\d[\d.]* /, '') : undefined
    return words ? [` ${words}\t${section}`] : tags
  })
}

function firstIndexes(lists: string[][]): Map<string, number> {
  const indexes = new Map<string, number>()
  lists.forEach((names, at) => {
    for (const name of names) if (!indexes.has(name)) indexes.set(name, at)
  })
  return indexes
}

function areNamedAlike(some: SkimmedBlock[], others: SkimmedBlock[]): boolean {
  const isAlike = ({ tags, heading }: SkimmedBlock, at: number): boolean => {
    const other = others[at] as SkimmedBlock
    return (
      heading === other.heading && (tags === other.tags || tags.join(' ') === other.tags.join(' '))
    )
  }
  return some.length === others.length && some.every(isAlike)
}

export function blockNamed({ blocks, names }: Outline, name: string): Block | undefined {
  return blocks[names.get(name) ?? -1]
}

/** A name without the part that depends on where its block stands. */
export function bareName(name: string): string {
  return name.split('\t', 1)[0] as string
}

export function isHeadingName(name: string): boolean {
  return name.startsWith(' ')
}

/** Error numbers wander from entry to entry, so they speak for a block only when nothing else does. */
export function tellingNames(names: string[]): string[] {
  const telling = names.filter((name) => !isErrorTag(name))
  return telling.length > 0 ? telling : names
}

/** The index of the last span that starts at or before `row`, or -1. */
export function spanIndex(spans: readonly { start: number }[], row: number): number {
  let low = -1
  for (let high = spans.length - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2)
    if ((spans[middle] as { start: number }).start <= row) low = middle
    else high = middle - 1
  }
  return low
}
