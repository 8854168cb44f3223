/** Handlers for what stands in a line: tags, links, options, keys and text. */
import type { Element, ElementContent } from 'hast'
import type { Break, InlineCode, Link, Literal, Parents, Text } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import type { HelpLink, HelpOption, HelpQuote, HelpTag } from '../help/nodes.ts'
import { cellGap } from '../help/phrasing.ts'
import { tagFragment } from '../links/urls.ts'
import { addClass, classed, element, text } from './element.ts'
import { chapterNumber } from './head.ts'
import type { HelpHandler, PageState } from './page.ts'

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

const mappingRest = /^(?:\w+(?:-\w+)*|\([-\w.:#]+\))/

/** What opens a text right after `<Leader>` or `<Plug>`. It is typed with that key. */
function restOfMapping(node: Text, parent: Parents | undefined): string | undefined {
  // Only the start of a long paragraph is searched, so that the work does not grow with its square.
  if (parent?.type !== 'paragraph' || parent.children[0] === node) return undefined
  const rest = mappingRest.exec(node.value)?.[0]
  const before = rest && parent.children[parent.children.slice(0, 200).indexOf(node) - 1]
  return before && /^<(?:(?:local)?leader|plug)>$/i.test(textOf(before)) ? rest : undefined
}

const plainText: HelpHandler<Text> = (_state, node, page, parent) => {
  const rest = restOfMapping(node, parent)
  if (!rest) return words(node.value, page, parent)
  const key = typed('kbd', rest)
  addClass(key, 'rest')
  return [key, words(node.value.slice(rest.length), page, parent)].flat()
}

/** Unlike Markdown's handler, this keeps the spaces around line ends: columns depend on them. */
function words(
  value: string,
  { options }: PageState,
  parent: Parents | undefined,
): ElementContent | ElementContent[] {
  const replaced = parent?.type === 'link' ? undefined : options.text?.(value)
  // A browser finds no place to break `:s/{pattern}/{string}/` but within a word.
  if (!replaced && value === '/' && parent?.type === 'helpSignature' && parent.children.length > 4)
    return [text(value), element('wbr', {}, [])]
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
