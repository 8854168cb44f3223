/** What the writers of blocks and of text share. */
import type { Code, Link, Nodes, Parents } from 'mdast'
import type { State } from 'mdast-util-to-markdown'
import type { TagTarget } from '../links/index.ts'
import { escapeAttribute } from './escape.ts'

export interface HelpMarkdownOptions {
  /** The URL of a tag, in place of the one that `linkHelp` gave its links. */
  url?: (target: TagTarget) => string
  /** A second anchor for a tag, for hosts that cannot tell `x` from `X`. */
  alias?: (tag: string) => string | undefined
  /** The word after an example's opening fence. By default, the one after its `>`. */
  language?: (example: Code) => string | undefined
}

export interface Context extends HelpMarkdownOptions {
  state: State
}

/** For nodes that a help tree has only when another plugin adds them. */
export function writeForeign(node: Nodes, parent: Parents | undefined, { state }: Context): string {
  const place = { now: { line: 1, column: 1 }, lineShift: 0 }
  return state.handle(node, parent, state, { before: '\n', after: '\n', ...place })
}

export function urlOf(link: Link, context: Context): string {
  const target = link.data?.helpTarget
  return target && context.url ? context.url(target) : link.url
}

/** Markdown has no anchors of its own but those of headings. */
export function anchorFor(tag: string, context: Context): string {
  const alias = context.alias?.(tag)
  const anchor = (id: string): string => `<a id="${escapeAttribute(id)}"></a>`
  return alias ? anchor(tag) + anchor(alias) : anchor(tag)
}

export function textOf(node: Nodes): string {
  if ('value' in node) return node.value
  if ('children' in node) return node.children.map(textOf).join('')
  return node.type === 'break' ? '\n' : ''
}
