/** What the writers of blocks and of text share. */
import type { Code, Link, Nodes, Parents } from 'mdast'
import type { State } from 'mdast-util-to-markdown'
import { type TagTarget, tagFragment } from '../links/index.ts'
import { escapeAttribute } from './escape.ts'

export interface HelpMarkdownOptions {
  /** The URL of the Markdown that holds a tag. Without one, a link keeps what `linkHelp` gave it. */
  page?: (target: TagTarget) => string | undefined
  /** The word after an example's opening fence. By default, the one after its `>`. */
  language?: (example: Code) => string | undefined
}

export interface Context extends HelpMarkdownOptions {
  state: State
  /** What `urlOf` has worked out so far. */
  urls: Map<TagTarget, string | undefined>
  /** Set in a table, where a line end or a bar would end the cell. */
  inCell?: boolean
}

/** For nodes that a help tree has only when another plugin adds them. */
export function writeForeign(node: Nodes, parent: Parents | undefined, { state }: Context): string {
  const place = { now: { line: 1, column: 1 }, lineShift: 0 }
  return state.handle(node, parent, state, { before: '\n', after: '\n', ...place })
}

export function urlOf(link: Link, context: Context): string {
  const target = link.data?.helpTarget
  if (!target) return link.url
  if (!context.urls.has(target)) {
    const page = context.page?.(target)
    context.urls.set(
      target,
      page === undefined ? page : page + tagFragment(lowerCaseId(target.name)),
    )
  }
  return context.urls.get(target) ?? link.url
}

/** Markdown has no anchors of its own but those of headings. */
export function anchorFor(tag: string): string {
  const anchor = (id: string): string => `<a id="${escapeAttribute(id)}"></a>`
  const lower = lowerCaseId(tag)
  return lower === tag ? anchor(tag) : anchor(tag) + anchor(lower)
}

/**
 * GitHub lowers a fragment's case before it looks for the anchor, and `x` and `X` are different
 * tags. So a tag with capitals gets a second id, which ends in a number that has a bit for each.
 */
function lowerCaseId(tag: string): string {
  const lower = tag.toLowerCase()
  if (lower === tag) return tag
  let bits = ''
  for (let at = 0; at < tag.length; at++) bits = (tag[at] === lower[at] ? '0' : '1') + bits
  return `${lower}--${BigInt(`0b${bits}`).toString(16)}`
}

export function textOf(node: Nodes): string {
  if ('value' in node) return node.value
  if ('children' in node) return node.children.map(textOf).join('')
  return node.type === 'break' ? '\n' : ''
}
