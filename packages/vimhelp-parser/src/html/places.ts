/** Handlers for sections and entries: a heading or signatures, tags beside them, and a body. */
import type { Element, ElementContent } from 'hast'
import type { Heading, Nodes, Parents, PhrasingContent } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import type { HelpEntry, HelpSection } from '../help/nodes.ts'
import { convert, convertBlocks } from './children.ts'
import { classed, element, spaced, text } from './element.ts'
import { type HelpHead, helpHead, ownTags } from './head.ts'
import type { HelpHandler } from './page.ts'

/** The tags and badges that stand beside a heading or a signature. */
function beside(
  state: State,
  head: HelpHead,
  parent: Parents,
  badges: ElementContent[] = [],
): Element[] {
  const nodes = [...convert(state, head.tags, parent), ...badges]
  return nodes.length > 0 ? [classed('p', 'tags', spaced(nodes, ' '))] : []
}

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
  return element('header', {}, spaced([title, ...rest, ...beside(state, head, node, badges)], ' '))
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
  const body = convert(state, head.body, node)
  return element('section', {}, spaced([top, ...body], '\n'))
}

const helpEntry: HelpHandler<HelpEntry> = (state, node, { options }, parent) => {
  const head = helpHead(node)
  const names = element('div', {}, signatures(state, head.lines))
  const term = element(
    'dt',
    {},
    spaced([names, ...beside(state, head, node, options.badges?.(node))], ' '),
  )
  const body = element('dd', {}, convertBlocks(state, head.body, node))
  const standsOut = isNamed(node) || (parent && parent.type !== 'helpEntry' && holdsNamed(parent))
  const className = standsOut ? ['entry', `${node.kind}-entry`] : ['definition']
  return element('dl', { className }, [term, text('\n'), body])
}

/** Signatures that "or" links, such as `h or` and `<Left>`, share a line. */
function signatures(state: State, lines: PhrasingContent[][]): ElementContent[] {
  const rows: ElementContent[][] = [[]]
  for (const children of lines) {
    const row = rows.at(-1) ?? []
    for (const node of convert(state, children, { type: 'helpSignature', children })) row.push(node)
    const last = row.at(-1)
    if (last?.type === 'text' && last.value.endsWith(' or')) {
      last.value = last.value.slice(0, -'or'.length)
      row.push(classed('span', 'or', [text('or')]), text(' '))
    } else rows.push([])
  }
  const filled = rows.filter((row) => row.length > 0)
  return spaced(
    filled.map((row) => classed('p', 'signature', row)),
    '\n',
  )
}

function isNamed(node: Nodes): boolean {
  return node.type === 'helpEntry' && ownTags(node).length > 0
}

const namedHolders = new WeakMap<Parents, boolean>()

/** Entries without tags are a list of definitions, unless they stand among entries with tags. */
function holdsNamed(parent: Parents): boolean {
  const holds = namedHolders.get(parent) ?? parent.children.some(isNamed)
  namedHolders.set(parent, holds)
  return holds
}

export const placeHandlers = { heading, helpEntry, helpSection }
