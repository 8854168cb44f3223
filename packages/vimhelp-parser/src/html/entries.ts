/** The handler for entries: signatures, the tags beside them, and a body. */
import type { ElementContent } from 'hast'
import type { Parents, PhrasingContent } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import { toString as textOf } from 'mdast-util-to-string'
import type { HelpEntry } from '../help/nodes.ts'
import { convert, convertBlocks } from './children.ts'
import { addClass, addStyle, classed, element, spaced, text } from './element.ts'
import { type EntryStyle, entryStyles, isMark } from './entry-styles.ts'
import { type HelpHead, helpHead } from './head.ts'
import { finish } from './node-data.ts'
import type { HelpHandler, PageState } from './page.ts'
import { pairedHeads } from './paired-head.ts'
import { tagsBeside } from './tags.ts'

/** On a phone, only terms this short leave room for a description beside them. */
const narrowTerm = 8

function styleIn(parent: Parents | undefined, node: HelpEntry, { styles }: PageState): EntryStyle {
  if (!styles.has(node))
    for (const pair of entryStyles(parent ?? { type: 'root', children: [node] }))
      styles.set(...pair)
  return styles.get(node) ?? { name: 'entry' }
}

export const helpEntry: HelpHandler<HelpEntry> = (state, node, page, parent) => {
  const head = helpHead(node)
  const style = styleIn(parent, node, page)
  const pairs = pairedHeads(node, head)
  const badges = page.options.badges?.(node)
  const parts = (pairs ?? [head]).map((part, at) => {
    const hasNames = !pairs || part.lines.length > 0
    const names = hasNames ? [element('div', {}, signatures(state, part, style))] : []
    const spelled = part.tags.length > 0 ? head.lines.map((line) => textOf(line)) : []
    return { names, tags: tagsBeside(state, part.tags, node, spelled, at === 0 ? badges : []) }
  })
  const compact = style.name === 'definition' && style.width > 0 && !pairs
  const isNarrow = compact && style.width <= narrowTerm
  const inset = 2 + (isNarrow ? style.width : 0)
  page.inset += inset
  const body = convertBlocks(state, head.body, node)
  page.inset -= inset
  const shown = parts.flatMap(({ names, tags }) => (compact ? names : [...names, ...tags]))
  const term = element('dt', {}, spaced(shown, ' '))
  if (pairs) addClass(term, 'paired')
  const tags = compact ? parts[0]?.tags[0] : undefined
  const description = element('dd', {}, tags ? [tags, text('\n'), ...body] : body)
  const list = classed('dl', style.name, [term, text('\n'), description])
  if (style.name === 'entry') addClass(list, `${node.kind}-entry`)
  if (style.name === 'entry' && isFlush(head)) addClass(list, 'flush')
  if (compact) addClass(list, isNarrow ? 'beside narrow' : 'beside')
  if (compact && style.width <= 4 && isMark(node)) addClass(list, 'marked')
  if (compact) addStyle(list, `--term:${style.width}`)
  return list
}

/** A body that the source does not set in has no clear end, so a page gives it none either. */
function isFlush({ body, sources }: HelpHead): boolean {
  const [text, name] = [body.find(({ type }) => type === 'paragraph'), sources.at(-1)]
  return text?.position?.start.column === 1 && (name?.position?.start.column ?? 1) > 1
}

/** Signatures that "or" links, such as `h or` and `<Left>`, share a line. */
function signatures(
  state: State,
  { lines, sources }: HelpHead,
  { isWorded }: EntryStyle,
): ElementContent[] {
  const rows: ElementContent[] = []
  let open: ElementContent[] = []
  for (const [at, children] of lines.entries()) {
    for (const node of convert(state, children, { type: 'helpSignature', children }))
      open.push(node)
    const last = open.at(-1)
    if (
      last?.type === 'text' &&
      last.value.endsWith(' or') &&
      sharesLine(children, lines[at + 1])
    ) {
      last.value = last.value.slice(0, -'or'.length)
      open.push(classed('span', 'or', [text('or')]), text(' '))
      continue
    }
    const row = classed('p', 'signature', open)
    if (at === 0 && (isWorded || children[0]?.type === 'strong')) addClass(row, 'phrase')
    rows.push(sources[at] ? finish(sources[at], row) : row)
    open = []
  }
  return spaced(rows, '\n')
}

/** Two that a phone would break anyway are clearer with a line each. */
function sharesLine(one: PhrasingContent[], next: PhrasingContent[] | undefined): boolean {
  return next !== undefined && textOf(one).length + textOf(next).length < 36
}
