/** Shorthands for the markup that pairs, twins and rewrites share. */
import type { Element, ElementContent } from 'hast'
import { h } from 'hastscript'
import type { TagContext } from 'vimhelp-parser'
import type { TagResolver } from '../../manual/link-cache.ts'
import { tagUrl } from '../../manual/urls.ts'
import type { Highlighter } from '../highlight/index.ts'

/** The page that is being written. */
export interface PageContext {
  tags: TagResolver
  highlighter: Highlighter
  page: string
  context: TagContext
}

type Child = ElementContent | string

export function joinLines(lines: ElementContent[][]): Child[] {
  return lines.flatMap((line, index): Child[] => (index === 0 ? line : ['\n', ...line]))
}

/** It scrolls sideways, so the keyboard must reach it. */
export function examplePre(lines: ElementContent[][]): Element {
  return h('pre.example', { tabIndex: 0 }, h('code', joinLines(lines)))
}

/** Plain text with code between backticks. */
export function sentence(text: string): Child[] {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? h('code', [part]) : part))
}

/** Nothing where the site lacks the tag: an older Vim's manual may not have it yet. */
export function helpLink(tag: string, { tags, context, page }: PageContext): Element[] {
  const target = tags.get(tag, context)
  return target ? [h('a.help-tag', { href: tagUrl(target, page) }, tag)] : []
}
