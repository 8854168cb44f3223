/** Handlers for what stands in a line: tags, links, options, keys and text. */
import type { InlineCode, Link, Literal, Text } from 'mdast'
import type { HelpLink, HelpOption, HelpTag } from '../help/nodes.ts'
import { tagFragment } from '../links/urls.ts'
import { classed, element, text } from './element.ts'
import type { HelpHandler } from './page.ts'

/** A tag such as `expression-syntax` reads as words; `:s`, `i_CTRL-W` or `%` is typed. */
const readsAsWords = /^(?!CTRL-)\p{L}[\p{L}\d.-]{2,}$|^usr_\w+\.txt$|^\d+\.\d+$/u

const helpTag: HelpHandler<HelpTag> = (_state, { value }, { options, ids }) => {
  if (options.ids === false || ids.has(value)) return classed('span', 'tag', [text(value)])
  ids.add(value)
  return element('a', { className: ['tag'], id: value, href: tagFragment(value) }, [text(value)])
}

const helpLink: HelpHandler<HelpLink> = (_state, { value }, _page, parent) => {
  if (parent?.type !== 'link') return classed('span', 'dead-link', [text(value)])
  return readsAsWords.test(value) ? text(value) : element('code', {}, [text(value)])
}

/** Quotes around a word that no option has are only quotes. */
const helpOption: HelpHandler<HelpOption> = (_state, { value }, _page, parent) =>
  parent?.type === 'link' || parent?.type === 'helpSignature'
    ? element('code', {}, [text(value)])
    : text(value)

const link: HelpHandler<Link> = (state, node, { options }) =>
  element('a', { href: options.url?.(node) ?? node.url }, state.all(node))

/** Unlike Markdown's handler, this keeps the spaces around line ends: columns depend on them. */
const plainText: HelpHandler<Text> = (_state, { value }, { options }, parent) =>
  (parent?.type === 'link' ? undefined : options.text?.(value)) ?? text(value)

function wrapIn(tagName: string): HelpHandler<Literal | InlineCode> {
  return (_state, { value }) => element(tagName, {}, [text(value)])
}

export const inlineHandlers = {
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
