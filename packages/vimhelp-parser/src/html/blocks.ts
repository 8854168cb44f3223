/** Handlers for the blocks of a help file. */
import type { Element, ElementContent } from 'hast'
import type { Code, Heading, List, Nodes, Paragraph, Parents } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import type {
  HelpEntry,
  HelpLine,
  HelpNote,
  HelpPreformatted,
  HelpSection,
  HelpSignature,
  HelpTagLine,
} from '../help/nodes.ts'
import { keepColumns } from './columns.ts'
import { classed, element, spaced, text } from './element.ts'
import { type HelpHead, helpHead, ownTags } from './head.ts'
import type { HelpHandler } from './page.ts'

function convert(state: State, nodes: Nodes[], parent: Parents): ElementContent[] {
  return nodes.flatMap((node) => state.one(node, parent) ?? [])
}

function blocks(state: State, nodes: Nodes[], parent: Parents): ElementContent[] {
  return spaced(convert(state, nodes, parent), '\n')
}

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
  const title = element(`h${node.depth}`, { id }, words)
  const rest = more.map((line) => element('p', {}, line))
  return element('header', {}, spaced([title, ...rest, ...beside(state, head, node, badges)], ' '))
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

const helpEntry: HelpHandler<HelpEntry> = (state, node, { options }) => {
  const head = helpHead(node)
  const signatures = head.lines.map(
    (children) => state.one({ type: 'helpSignature', children }, node) as Element,
  )
  const tags = beside(state, head, node, options.badges?.(node))
  const term = element(
    'dt',
    {},
    spaced([element('div', {}, spaced(signatures, '\n')), ...tags], ' '),
  )
  const body = element('dd', {}, blocks(state, head.body, node))
  // An entry that no tag names is a row in a list of definitions.
  const className = ownTags(node).length > 0 ? ['entry', `${node.kind}-entry`] : ['definition']
  return element('dl', { className }, [term, text('\n'), body])
}

const paragraph: HelpHandler<Paragraph> = (state, node) =>
  element('p', node.data?.helpPreface ? { className: ['preface'] } : {}, state.all(node))

const helpSignature: HelpHandler<HelpSignature> = (state, node) =>
  classed('p', 'signature', state.all(node))

const helpTagLine: HelpHandler<HelpTagLine> = (state, node) => {
  const words = node.children.filter((child) => child.type !== 'text' || child.value.trim() !== '')
  return classed('p', 'tags', spaced(convert(state, words, node), ' '))
}

const helpNote: HelpHandler<HelpNote> = (state, node) =>
  classed('div', node.kind, blocks(state, node.children, node))

/** A block that may scroll takes the focus, so that keys can scroll it. */
function scrolling(name: string, children: ElementContent[]): Element {
  return element('pre', { className: [name], tabIndex: 0 }, children)
}

const helpPreformatted: HelpHandler<HelpPreformatted> = (state, node) =>
  scrolling(node.kind, keepColumns(state.all(node)))

const code: HelpHandler<Code> = (_state, node, { options }) => {
  if (options.code) return options.code(node)
  const className = node.lang ? [`language-${node.lang}`] : undefined
  return scrolling('example', [element('code', { className }, keepColumns([text(node.value)]))])
}

/** Markdown's handler puts line ends around every item; help lists are many, so this one is lean. */
const list: HelpHandler<List> = (state, node) => {
  const items = node.children.map((item) => element('li', {}, blocks(state, item.children, item)))
  const start = node.ordered && node.start !== 1 ? (node.start ?? undefined) : undefined
  return element(node.ordered ? 'ol' : 'ul', { start }, spaced(items, '\n'))
}

export function lineElement({ kind }: HelpLine, children: ElementContent[]): Element {
  const className = kind === 'text' ? ['line'] : ['line', kind]
  return element('span', { className }, keepColumns(children))
}

const helpLine: HelpHandler<HelpLine> = (state, node) => lineElement(node, state.all(node))

export const blockHandlers = {
  code,
  heading,
  helpEntry,
  helpLine,
  helpNote,
  helpPreformatted,
  helpSection,
  helpSignature,
  helpTagLine,
  list,
  paragraph,
}
