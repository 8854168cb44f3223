/** Handlers for the blocks of a help file. */
import type { Element, ElementContent } from 'hast'
import type { Code, List, Paragraph, Parents } from 'mdast'
import type { State } from 'mdast-util-to-hast'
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
import { withWholeWords } from './glued.ts'
import { finish } from './node-data.ts'
import type { HelpHandler, PageState } from './page.ts'
import { isLabel } from './spacing.ts'
import { wordsOf } from './table-layout.ts'
import { tagsBeside } from './tags.ts'

/** Where tags end a single line: they stand at the right, as they do beside a heading. */
function asideAt({ children, position, data }: Paragraph): number | undefined {
  if (children.at(-1)?.type !== 'helpTag' || data?.helpPreface) return undefined
  const { length } = wordsOf({ children })
  return length > 0 && position?.start.line === position?.end.line ? length : undefined
}

const paragraph: HelpHandler<Paragraph> = (state, node) => {
  const words = node.children.slice(0, asideAt(node))
  const result = element('p', {}, convert(state, withWholeWords(words), node))
  if (words.length < node.children.length) {
    const tags = node.children.slice(words.length).filter((child) => child.type === 'helpTag')
    result.children.push(text(' '), ...tagsBeside(state, tags, node, [], [], 'span'))
    addClass(result, 'aside')
  }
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
  const label = /^[^\s:]+(?: \d)? ?[:!]+|^\[![A-Z]+\]|^[A-Z]{4,}/.exec(words)?.[0]
  if (label)
    opening.splice(0, 1, element('strong', {}, [text(label)]), text(words.slice(label.length)))
  return classed('div', node.kind, children)
}

/** A block that may scroll takes the focus, so that keys can scroll it. */
function scrolling(name: string, children: ElementContent[]): Element {
  return element('pre', { className: [name], tabIndex: 0 }, children)
}

function unwrapped(state: State, node: Parents, page: PageState): ElementContent[] {
  page.keepsColumns = true
  const children = state.all(node)
  page.keepsColumns = false
  return children
}

const helpPreformatted: HelpHandler<HelpPreformatted> = (state, node, page) =>
  scrolling(node.kind, keepColumns(unwrapped(state, node, page)))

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
  if (node.data?.helpParens) addClass(result, 'parens')
  if (node.spread) addClass(result, 'spread')
  return result
}

export function lineElement({ kind }: HelpLine, children: ElementContent[]): Element {
  const className = kind === 'text' ? ['line'] : ['line', kind]
  return element('span', { className }, keepColumns(children))
}

const helpLine: HelpHandler<HelpLine> = (state, node, page) =>
  lineElement(node, unwrapped(state, node, page))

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
