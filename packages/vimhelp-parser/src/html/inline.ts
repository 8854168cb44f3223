/** Handlers for what stands in a line: tags, links, options, keys and text. */
import type { ElementContent } from 'hast'
import type { Break, InlineCode, Link, Literal, Text } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import type { HelpLink, HelpOption, HelpQuote, HelpTag } from '../help/nodes.ts'
import { tagFragment } from '../links/urls.ts'
import { addClass, classed, element, text } from './element.ts'
import { chapterNumber } from './head.ts'
import type { HelpHandler, PageState } from './page.ts'
import { jointed, typed, wrappable } from './wrapping.ts'

/** A tag such as `expression-syntax` reads as words; `:s`, `i_CTRL-W` or `%` is typed. */
const readsAsWords = /^(?!CTRL-|.{1,2}_)\p{L}[\p{L}\d._-]{2,}$|^\d+\.\d+$/u

const helpTag: HelpHandler<HelpTag> = (_state, { value, data }, page) => {
  const { options, ids } = page
  const role = chapterNumber.test(value) ? 'number' : data?.helpWord && 'word'
  const className = role ? ['tag', role] : ['tag']
  if (options.ids === false || ids.has(value))
    return element('span', { className }, shown(value, page))
  ids.add(value)
  return element('a', { className, id: value, href: tagFragment(value) }, shown(value, page))
}

/** Lines that keep Vim's columns never wrap. */
function shown(value: string, { keepsColumns }: PageState): ElementContent[] {
  return keepsColumns ? [text(value)] : jointed(value)
}

const helpQuote: HelpHandler<HelpQuote> = (state, node) => {
  const result = typed('code', textOf(node).length, state.all(node))
  addClass(result, node.data?.helpGlued ? 'glued' : 'quoted')
  return result
}

const helpLink: HelpHandler<HelpLink> = (_state, { value }, page, parent) => {
  const name = shown(value, page)
  if (parent?.type !== 'link') return classed('span', 'dead-link', name)
  return readsAsWords.test(value) ? name : typed('code', value.length, name)
}

/** Quotes around a word that no option has are only quotes. */
const helpOption: HelpHandler<HelpOption> = (_state, { value }, _page, parent) =>
  parent?.type === 'link' || parent?.type === 'helpSignature'
    ? element('code', {}, [text(value)])
    : text(value)

const link: HelpHandler<Link> = (state, node, { options }) =>
  element('a', { href: options.url?.(node) ?? node.url }, state.all(node))

/** Unlike Markdown's handler, this keeps the spaces around line ends: columns depend on them. */
const plainText: HelpHandler<Text> = (_state, { value }, page, parent) => {
  const replaced = parent?.type === 'link' ? undefined : page.options.text?.(value)
  if (replaced) return replaced
  // A browser finds no place to break `:s/{pattern}/{string}/` but within a word.
  if (value === '/' && parent?.type === 'helpSignature' && parent.children.length > 4)
    return [text(value), element('wbr', {}, [])]
  if (parent?.type === 'helpSignature' && value.length > 20 && value.endsWith('('))
    return [...jointed(value), element('wbr', {}, [])]
  return parent?.type === 'paragraph' || parent?.type === 'tableCell'
    ? wrappable(value)
    : shown(value, page)
}

/** Markdown's handler adds a line end, which a cell that keeps its spaces would show. */
const lineBreak: HelpHandler<Break> = () => element('br', {}, [])

function wrapIn(tagName: string): HelpHandler<Literal | InlineCode> {
  return (_state, { value }, page) => typed(tagName, value.length, shown(value, page))
}

export const inlineHandlers = {
  break: lineBreak,
  helpQuote,
  helpArgument: wrapIn('var'),
  helpError: ((_state, { value }) => text(value)) satisfies HelpHandler<Literal>,
  helpFunction: wrapIn('code'),
  helpKey: wrapIn('kbd'),
  helpLink,
  helpOption,
  helpTag,
  inlineCode: wrapIn('code'),
  link,
  text: plainText,
}
