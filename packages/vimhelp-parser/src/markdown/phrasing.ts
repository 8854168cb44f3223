/** Running text as Markdown. */
import type { Link, PhrasingContent } from 'mdast'
import { anchorFor, type Context, textOf, urlOf, writeForeign } from './context.ts'
import { codeSpan, escapeDestination, escapeLineStarts, escapeText } from './escape.ts'

const codeTypes = new Set([
  'inlineCode',
  'helpOption',
  'helpKey',
  'helpArgument',
  'helpFunction',
  'helpLink',
])

export const hardBreak = '\\\n'

export function writeParagraph(nodes: PhrasingContent[], context: Context): string {
  const text = writeBoldLine(nodes, context) ?? writePhrasing(nodes, context)
  // Space around a line would make it code or a hard break, and a blank line ends a paragraph.
  const isTidy = !/^[ \n]|[ \n]\n|\n |[ \n]$/.test(text)
  return escapeLineStarts(
    isTidy ? text : text.split('\n').map(trimSpaces).filter(Boolean).join('\n'),
  )
}

/** Stars make bold only beside the right neighbours, which a whole paragraph is sure to have. */
function writeBoldLine(nodes: PhrasingContent[], context: Context): string | undefined {
  const node = nodes[0]
  if (node?.type !== 'strong' || nodes.length > 1) return undefined
  const inner = writePhrasing(node.children, context)
  return /^(\s|$)|[\s*]$/.test(inner) || inner.includes('<a id') ? undefined : `**${inner}**`
}

export function writePhrasing(nodes: PhrasingContent[], context: Context): string {
  const first = nodes[0]
  // Most cells and links hold one node.
  if (nodes.length === 1 && first?.type === 'text') return writeText(first.value)
  const pieces: string[] = []
  // Neighbours share one span, since two that touch would read as one with backticks in it.
  let code = ''
  for (const node of nodes.some(needsRewriting) ? rewritten(nodes) : nodes) {
    if (codeTypes.has(node.type)) {
      code += textOf(node)
      continue
    }
    const piece = writeNode(node, context)
    if (!piece) continue
    if (code) pieces.push(writeCode(code, context))
    code = ''
    // Before a link, an exclamation mark would make it an image.
    if (piece[0] === '[' && pieces.at(-1)?.endsWith('!')) {
      pieces.push(`${pieces.pop()?.slice(0, -1)}\\!`)
    }
    pieces.push(piece)
  }
  if (code) pieces.push(writeCode(code, context))
  return pieces.join('')
}

/** Readers differ on a bar after a backslash in a cell's code span. */
function writeCode(code: string, { inCell }: Context): string {
  return inCell && code.includes('|') ? `<code>${escapeText(code)}</code>` : codeSpan(code)
}

function writeText(text: string): string {
  const isPadded = text.includes('  ') || text.includes('\t')
  return escapeText(isPadded ? text.replace(/[ \t]{2,}|\t/g, ' ') : text)
}

function needsRewriting({ type }: PhrasingContent): boolean {
  return type === 'break' || type === 'helpQuote'
}

function rewritten(nodes: PhrasingContent[]): PhrasingContent[] {
  return withoutFinalBreaks(nodes).flatMap(quotedAsCode)
}

/** A code span keeps a quotation's spaces. Only the links in it stand outside. */
function quotedAsCode(node: PhrasingContent): PhrasingContent[] {
  if (node.type !== 'helpQuote') return [node]
  return node.children.map((child) =>
    child.type === 'text' ? { ...child, type: 'inlineCode' } : child,
  )
}

/** A hard break with nothing after it would show as a backslash. */
function withoutFinalBreaks(nodes: PhrasingContent[]): PhrasingContent[] {
  if (!nodes.some(({ type }) => type === 'break')) return nodes
  const last = nodes.findLastIndex((node) => /\S/.test(textOf(node)))
  return nodes.filter(({ type }, at) => type !== 'break' || at < last)
}

function writeNode(node: PhrasingContent, context: Context): string {
  switch (node.type) {
    case 'text':
    case 'helpError':
      return writeText(node.value)
    case 'helpTag':
      return anchorFor(node.value) + writeTagName(node.value)
    case 'link':
      return writeLink(node, context)
    case 'strong':
      return `<b>${writePhrasing(node.children, context)}</b>`
    case 'break':
      return context.inCell ? '<br>' : hardBreak
    default:
      return writeForeign(node, undefined, context)
  }
}

/** In stars, as Vim has it, which shows as slanted code. A space always follows a tag. */
export function writeTagName(name: string): string {
  return `*${codeSpan(name)}*`
}

function writeLink(link: Link, context: Context): string {
  const url = urlOf(link, context)
  const text = textOf(link)
  if (text === url && /^[a-z][a-z\d+.-]{1,31}:[^\s<>&]+$/i.test(url)) return `<${url}>`
  return `[${writeLabel(link, text, context)}](${escapeDestination(url)})`
}

function writeLabel(link: Link, text: string, context: Context): string {
  // `[...]:` is a definition even when the bracket stands in a code span.
  if (text.includes(']:')) return escapeText(text)
  const isWord = link.children[0]?.type === 'helpLink' && /^\w[\w.-]{2,}$/.test(text)
  return isWord ? escapeText(text) : writePhrasing(link.children, context)
}

/** Unlike `trim()`, leaves a no-break or ideographic space, which is text to Markdown. */
export function trimSpaces(line: string): string {
  let [start, end] = [0, line.length]
  while (line[start] === ' ') start++
  while (end > start && line[end - 1] === ' ') end--
  return line.slice(start, end)
}
