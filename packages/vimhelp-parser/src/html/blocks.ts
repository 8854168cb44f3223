/** Handlers for the blocks of a help file. */
import type { Element, ElementContent } from 'hast'
import type { Code, Heading, List, Nodes, Parents } from 'mdast'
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
import { headOf } from './anchors.ts'
import { keepColumns } from './columns.ts'
import { classed, element, spaced, text } from './element.ts'
import type { HelpHandler } from './page.ts'

function convert(state: State, nodes: Nodes[], parent: Parents): ElementContent[] {
  return nodes.flatMap((node) => state.one(node, parent) ?? [])
}

function blocks(state: State, nodes: Nodes[], parent: Parents): ElementContent[] {
  return spaced(convert(state, nodes, parent), '\n')
}

/**
 * The opening lines of a section or an entry. Its tags are gathered beside them, wherever the
 * source has them, so that a fragment lands on the heading or signature.
 */
function head(
  state: State,
  lines: Nodes[],
  badges: ElementContent[],
): { lines: ElementContent[][]; tags: Element[] } {
  const tags: ElementContent[] = []
  const rest: ElementContent[][] = []
  for (const line of lines as (Heading | HelpSignature | HelpTagLine)[]) {
    const words = line.children.filter((child) => child.type !== 'helpTag')
    const own = line.children.filter((child) => child.type === 'helpTag')
    tags.push(...convert(state, own, line))
    const isBlank = words.every((child) => child.type === 'text' && child.value.trim() === '')
    if (!isBlank || line.type === 'heading') rest.push(convert(state, words, line))
  }
  const beside = [...tags, ...badges]
  return { lines: rest, tags: beside.length > 0 ? [classed('p', 'tags', spaced(beside, ' '))] : [] }
}

const helpSection: HelpHandler<HelpSection> = (state, node, { anchors, options }) => {
  const opening = headOf(node)
  const { lines, tags } = head(state, opening, options.badges?.(node) ?? [])
  const [words = [], ...more] = lines
  const anchor = anchors.get(node)
  const id = options.ids !== false && anchor?.startsWith('*') ? anchor : undefined
  const heading = element(`h${node.children[0].depth}`, { id }, words)
  const header = [heading, ...more.map((line) => element('p', {}, line)), ...tags]
  const body = convert(state, node.children.slice(opening.length), node)
  return element('section', {}, spaced([element('header', {}, spaced(header, ' ')), ...body], '\n'))
}

const helpEntry: HelpHandler<HelpEntry> = (state, node, { options }) => {
  const opening = headOf(node)
  const { lines, tags } = head(state, opening, options.badges?.(node) ?? [])
  const signatures = lines.map((line) => classed('p', 'signature', line))
  const term = element(
    'dt',
    {},
    spaced([element('div', {}, spaced(signatures, '\n')), ...tags], ' '),
  )
  const body = element('dd', {}, blocks(state, node.children.slice(opening.length), node))
  return classed('dl', 'entry', [term, text('\n'), body])
}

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
  helpEntry,
  helpLine,
  helpNote,
  helpPreformatted,
  helpSection,
  helpSignature,
  helpTagLine,
  list,
}
