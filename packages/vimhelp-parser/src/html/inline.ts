/** Handlers for what stands in a line: tags, links, options, keys and text. */
import type { Element, ElementContent } from 'hast'
import type { Break, InlineCode, Link, Literal, Text } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import type { HelpLink, HelpOption, HelpQuote, HelpTag } from '../help/nodes.ts'
import { cellGap } from '../help/phrasing.ts'
import { tagFragment } from '../links/urls.ts'
import { addClass, classed, element, text } from './element.ts'
import { chapterNumber } from './head.ts'
import type { HelpHandler } from './page.ts'

/** A tag such as `expression-syntax` reads as words; `:s`, `i_CTRL-W` or `%` is typed. */
const readsAsWords = /^(?!CTRL-)\p{L}[\p{L}\d.-]{2,}$|^usr_\w+\.txt$|^\d+\.\d+$/u

const helpTag: HelpHandler<HelpTag> = (_state, { value, data }, { options, ids }) => {
  const role = chapterNumber.test(value) ? 'number' : data?.helpWord && 'word'
  const className = role ? ['tag', role] : ['tag']
  if (options.ids === false || ids.has(value)) return element('span', { className }, [text(value)])
  ids.add(value)
  return element('a', { className, id: value, href: tagFragment(value) }, [text(value)])
}

/** Code stays on one line, unless it is too long for a phone's. */
const longestWhole = 26

function typed(
  tagName: string,
  value: string,
  children: ElementContent[] = [text(value)],
): Element {
  return element(tagName, value.length > longestWhole ? { className: ['long'] } : {}, children)
}

const helpQuote: HelpHandler<HelpQuote> = (state, node) => {
  const result = typed('code', textOf(node), state.all(node))
  addClass(result, 'quoted')
  return result
}

const helpLink: HelpHandler<HelpLink> = (_state, { value }, _page, parent) => {
  if (parent?.type !== 'link') return classed('span', 'dead-link', [text(value)])
  return readsAsWords.test(value) ? text(value) : typed('code', value)
}

/** Quotes around a word that no option has are only quotes. */
const helpOption: HelpHandler<HelpOption> = (_state, { value }, _page, parent) =>
  parent?.type === 'link' || parent?.type === 'helpSignature'
    ? element('code', {}, [text(value)])
    : text(value)

const link: HelpHandler<Link> = (state, node, { options }) =>
  element('a', { href: options.url?.(node) ?? node.url }, state.all(node))

/**
 * A browser would break `#{}` or `list[0]` before the bracket and `--flag` after its dashes, and
 * would close a gap.
 */
const unbroken = /( {3}|(?<!\S)(?:[^\s{[]{1,12}[{[]\S{1,12}|\(?--?[a-z]\S{0,22})(?!\S))/
const needsSpans = /[^\s(][{[]|(?<![^\s(])--?[a-z]| {3}/

/** Unlike Markdown's handler, this keeps the spaces around line ends: columns depend on them. */
const plainText: HelpHandler<Text> = (_state, { value }, { options }, parent) => {
  const replaced = parent?.type === 'link' ? undefined : options.text?.(value)
  if (replaced || parent?.type !== 'paragraph' || !needsSpans.test(value))
    return replaced ?? text(value)
  const parts = value.split(unbroken)
  return parts.map((part, at) => {
    if (at % 2 === 1 && part === cellGap) return classed('span', 'gap', [text(part)])
    return at % 2 === 1 && /^[!-~]+$/.test(part)
      ? classed('span', 'whole', [text(part)])
      : text(part)
  })
}

/** Markdown's handler adds a line end, which a cell that keeps its spaces would show. */
const lineBreak: HelpHandler<Break> = () => element('br', {}, [])

function wrapIn(tagName: string): HelpHandler<Literal | InlineCode> {
  return (_state, { value }) => typed(tagName, value)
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
