/** The tags that stand beside a heading, a signature or a row. */
import type { Element, ElementContent } from 'hast'
import type { Parents } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import { toString as textOf } from 'mdast-util-to-string'
import type { HelpTag } from '../help/nodes.ts'
import { convert } from './children.ts'
import { addClass, classed, spaced } from './element.ts'

/** On a phone, longer tags would squeeze the text that they stand beside. */
const roomBeside = 14

/** The names that a signature spells out: `:s[ubstitute]` has two, and `CTRL-W v` is `CTRL-W_v`. */
function namesIn(signature: string): Set<string> {
  const text = signature.slice(0, 300).replace(/\["x\]|\[(?:range|count|N|line)\]/g, '')
  const words = text.trim().split(/\s+/)
  const stems = words.map((word) => word.replace(/(?<=.)[({].*|(?<=\w)(?:\[!\]|!)/, ''))
  return new Set([
    ...words,
    words.join('_'),
    words.slice(0, 2).join('_'),
    ...stems.flatMap((stem) => [stem.replace(/\[.*/, ''), stem.replace(/[[\]]/g, ''), `${stem}()`]),
    ...stems.map((stem) => `'${stem}'`),
  ])
}

/** A tag that only repeats one of the `signatures` is marked, so that a page can hide it. */
export function tagsBeside(
  state: State,
  tags: HelpTag[],
  parent: Parents,
  signatures: string[],
  badges: ElementContent[] = [],
  tagName = 'p',
): Element[] {
  if (tags.length + badges.length === 0) return []
  const names = signatures.map(namesIn)
  const repeats = ({ value }: HelpTag): boolean => names.some((set) => set.has(value))
  const nodes = tags.flatMap((tag) => {
    const shown = convert(state, [tag], parent)
    if (repeats(tag)) addClass(shown[0], 'repeats')
    return shown
  })
  const group = classed(tagName, 'tags', spaced([...nodes, ...badges], ' '))
  if (badges.length === 0 && tags.every(repeats)) addClass(group, 'unseen')
  else if (textOf(tags).length > roomBeside) addClass(group, 'lengthy')
  return [group]
}
