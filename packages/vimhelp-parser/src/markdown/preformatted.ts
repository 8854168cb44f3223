/** Examples, tables and drawings: what must keep its columns. */
import type { PhrasingContent } from 'mdast'
import { anchorFor, type Context, textOf, urlOf } from './context.ts'
import { escapeAttribute, escapeHtml, fenceFor } from './escape.ts'

export function writeFenced(text: string, language: string): string {
  const fence = fenceFor(text, 3)
  return `${fence}${language.replace(/[^\w+#.-]/g, '')}\n${text}\n${fence}`
}

/** A fence is easier to read and edit, but only `<pre>` can hold anchors and links. */
export function writePreformatted(nodes: PhrasingContent[], context: Context): string {
  if (!nodes.some(needsHtml)) return writeFenced(nodes.map(textOf).join(''), 'text')
  return `<pre>\n${nodes.map((node) => writeHtml(node, context)).join('')}\n</pre>`
}

/** An option or key that happens to have a tag is not worth giving up the fence for. */
function needsHtml(node: PhrasingContent): boolean {
  if (node.type === 'helpTag') return true
  if (node.type === 'strong') return node.children.some(needsHtml)
  return node.type === 'link' && (!node.data?.resolved || node.children[0]?.type === 'helpLink')
}

function writeHtml(node: PhrasingContent, context: Context): string {
  if (node.type === 'strong') {
    return `<b>${node.children.map((child) => writeHtml(child, context)).join('')}</b>`
  }
  const text = escapeHtml(textOf(node))
  if (node.type === 'helpTag') return `${anchorFor(node.value)}<i>${text}</i>`
  if (node.type === 'link') return `<a href="${escapeAttribute(urlOf(node, context))}">${text}</a>`
  return text
}
