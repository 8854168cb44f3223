/** Handlers for the blocks of a help file. */
import type { Element, ElementContent } from 'hast'
import type { Code, List, Nodes, Paragraph, Parents } from 'mdast'
import type {
  HelpLine,
  HelpNote,
  HelpPreformatted,
  HelpSignature,
  HelpTagLine,
} from '../help/nodes.ts'
import { convert, convertBlocks } from './children.ts'
import { keepColumns } from './columns.ts'
import { addClass, classed, element, spaced, text } from './element.ts'
import { finish } from './node-data.ts'
import type { HelpHandler, PageState } from './page.ts'

function isLabel({ children }: Paragraph): boolean {
  return children.length === 1 && children[0]?.type === 'strong'
}

function linesBetween(above: Nodes | undefined, below: Nodes): number {
  return (below.position?.start.line ?? Number.NaN) - (above?.position?.end.line ?? Number.NaN) - 1
}

/** An example that nothing leads in to, and that is nearer to the text below it, belongs to that. */
function explains(text: Paragraph, example: Code, before: Nodes | undefined): boolean {
  if (!before || linesBetween(before, example) < 2 || linesBetween(example, text) > 1) return false
  const last = before.type === 'paragraph' ? before.children.at(-1) : before
  return last?.type === 'text' ? /[.。]$/.test(last.value) : before.type === 'helpPreformatted'
}

/**
 * The blocks that start on the line below a paragraph. The source has no gap there, so a page has
 * none either. A paragraph whose first line alone is set in was meant as a new paragraph, and keeps its gap.
 * The text that explains the example above it is as close.
 */
function followers({ children }: Parents): Set<Nodes> {
  const follows = (node: Nodes, at: number): boolean => {
    const above = children[at - 1]
    if (above?.type === 'code')
      return node.type === 'paragraph' && explains(node, above, children[at - 2])
    if (above?.type !== 'paragraph') return false
    if (node.type === 'paragraph' && (isLabel(node) || node.data?.helpApart)) return false
    return node.position?.start.line === (above.position?.end.line ?? -1) + 1
  }
  return new Set((children as Nodes[]).filter(follows))
}

export function isFollower(node: Nodes, parent: Parents | undefined, page: PageState): boolean {
  if (!parent) return false
  if (!page.following.has(parent)) page.following.set(parent, followers(parent))
  return page.following.get(parent)?.has(node) === true
}

const paragraph: HelpHandler<Paragraph> = (state, node) => {
  const result = element('p', {}, state.all(node))
  if (node.data?.helpHangs) addClass(result, 'hangs')
  if (node.data?.helpPreface) addClass(result, 'preface')
  else if (isLabel(node)) addClass(result, 'part')
  return result
}

const helpSignature: HelpHandler<HelpSignature> = (state, node) =>
  classed('p', 'signature', state.all(node))

const helpTagLine: HelpHandler<HelpTagLine> = (state, node) => {
  const words = node.children.filter((child) => child.type !== 'text' || child.value.trim() !== '')
  return classed('p', 'tags', spaced(convert(state, words, node), ' '))
}

const helpNote: HelpHandler<HelpNote> = (state, node) => {
  const children = convertBlocks(state, node.children, node)
  const opening = children[0]?.type === 'element' ? children[0].children : []
  const words = opening[0]?.type === 'text' ? opening[0].value : ''
  const label = /^[^\s:]+:/.exec(words)?.[0]
  if (label)
    opening.splice(0, 1, element('strong', {}, [text(label)]), text(words.slice(label.length)))
  return classed('div', node.kind, children)
}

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
  const items = node.children.map((item) =>
    finish(item, element('li', {}, convertBlocks(state, item.children, item))),
  )
  const start = node.ordered && node.start !== 1 ? (node.start ?? undefined) : undefined
  const result = element(node.ordered ? 'ol' : 'ul', { start }, spaced(items, '\n'))
  if (node.data?.helpSteps) addClass(result, 'steps')
  if (node.data?.helpSigns) addClass(result, 'signs')
  if (node.spread) addClass(result, 'spread')
  return result
}

export function lineElement({ kind }: HelpLine, children: ElementContent[]): Element {
  const className = kind === 'text' ? ['line'] : ['line', kind]
  return element('span', { className }, keepColumns(children))
}

const helpLine: HelpHandler<HelpLine> = (state, node) => lineElement(node, state.all(node))

export const blockHandlers = {
  code,
  helpLine,
  helpNote,
  helpPreformatted,
  helpSignature,
  helpTagLine,
  list,
  paragraph,
}
