/** Signatures that each have their own tags, as keys have the mappings that they stand for. */
import { toString as textOf } from 'mdast-util-to-string'
import type { HelpEntry } from '../help/nodes.ts'
import { type HelpHead, helpHead, openingOf } from './head.ts'

/** The head of each opening line, if gathering the tags would hide which signature each belongs to. */
export function pairedHeads(node: HelpEntry, { lines, tags }: HelpHead): HelpHead[] | undefined {
  if (lines.length < 2 || tags.length < 2 || node.kind === 'option') return undefined
  if (lines.some((line) => textOf(line).endsWith(' or'))) return undefined
  const heads = openingOf(node).map((line) => helpHead({ ...node, children: [line] }))
  const tagged = heads.filter((head) => head.lines.length > 0 && head.tags.length > 0)
  return tagged.length > 1 && tagged.some(hasOtherName) ? heads : undefined
}

/** A tag that holds its signature's first word shows by itself where it belongs. */
function hasOtherName({ lines, tags }: HelpHead): boolean {
  const word = /[^\s([{]*/.exec(textOf(lines[0]).replace(/^:?(?:\[[^\]]*\])*/, ''))?.[0] ?? ''
  return tags.every(({ value }) => !/^[EW]\d+$/.test(value) && !value.includes(word))
}
