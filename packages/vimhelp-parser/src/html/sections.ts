/** Handlers for sections: a heading, the tags beside it, and a body. */
import type { Element, ElementContent } from 'hast'
import type { Heading } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import type { HelpSection } from '../help/nodes.ts'
import { convert } from './children.ts'
import { element, spaced } from './element.ts'
import { type HelpHead, helpHead } from './head.ts'
import { finish } from './node-data.ts'
import type { HelpHandler } from './page.ts'
import { tagsBeside } from './tags.ts'

function header(
  state: State,
  node: Heading,
  head: HelpHead,
  id?: string,
  badges?: ElementContent[],
): Element {
  const [words = [], ...more] = head.lines.map((line) => convert(state, line, node))
  const title = element(
    `h${node.depth}`,
    { id, className: isCapitals(node) ? ['capitals'] : undefined },
    words,
  )
  const rest = more.map((line) => element('p', {}, line))
  const tags = tagsBeside(state, head.tags, node, [], badges)
  const className = node.depth > 2 && node.data?.helpRuled ? ['ruled'] : undefined
  return element('header', { className }, spaced([finish(node, title), ...rest, ...tags], ' '))
}

function isCapitals({ children, depth }: Heading): boolean {
  const words = children.map((child) => (child.type === 'text' ? child.value : '')).join('')
  return depth > 1 && /\p{Lu}{3}/u.test(words) && !/\p{Ll}/u.test(words)
}

/** Only the file's title stands outside a section. */
const heading: HelpHandler<Heading> = (state, node) =>
  header(state, node, helpHead({ type: 'helpSection', children: [node] }))

const helpSection: HelpHandler<HelpSection> = (state, node, { anchors, options }) => {
  const head = helpHead(node)
  const anchor = anchors.get(node)
  const id = options.ids !== false && anchor?.startsWith('*') ? anchor : undefined
  const top = header(state, node.children[0], head, id, options.badges?.(node))
  const { block } = options
  const parts: ElementContent[] = [top]
  for (const child of head.body)
    for (const one of convert(state, [child], node)) parts.push(block ? block(one) : one)
  return element('section', {}, spaced(parts, '\n'))
}

export const sectionHandlers = { heading, helpSection }
