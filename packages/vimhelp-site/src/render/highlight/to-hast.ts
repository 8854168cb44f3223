/** Turns tokens into spans, links and marks. */
import { fullCommandName, type Span } from '@vimhelp-site/vimscript'
import type { ElementContent } from 'hast'
import type { TokenLinker } from './links.ts'
import { classOf } from './theme.ts'
import type { Token } from './tokenize.ts'

export function linesToHast(
  lines: Token[][],
  marks: Span[],
  link: TokenLinker,
): ElementContent[][] {
  let offset = 0
  let nextMark = 0

  /** The next stretch of the code, cut where marks start and end. */
  function marked(text: string): ElementContent[] {
    const nodes: ElementContent[] = []
    const start = offset
    const end = start + text.length
    while (offset < end) {
      const [from, to] = marks[nextMark] ?? [end, end]
      if (to <= offset) {
        nextMark++
        continue
      }
      const inside = from <= offset
      const stop = Math.min(inside ? to : from, end)
      const piece: ElementContent = {
        type: 'text',
        value: text.slice(offset - start, stop - start),
      }
      nodes.push(
        inside ? { type: 'element', tagName: 'mark', properties: {}, children: [piece] } : piece,
      )
      offset = stop
    }
    return nodes
  }

  function toNodes(token: Token, at: number, line: Token[]): ElementContent[] {
    const children = marked(token.text)
    // The grammars take any word where a command is due for one; only Vim's list can tell.
    const isProse = token.kind === 'command' && !fullCommandName(token.text)
    const name = classOf(token.kind)
    if (name === '' || isProse) return children
    const href = link(token, line.slice(at + 1))
    const properties = { className: [name], href }
    return [{ type: 'element', tagName: href ? 'a' : 'span', properties, children }]
  }

  return lines.map((tokens) => {
    const nodes = tokens.flatMap(toNodes)
    offset += '\n'.length
    return withSomeText(nodes)
  })
}

/**
 * WCAG lets a link be as low as a line only within text. A line that would be all links, such as
 * `endif` or `set list`, gives up its first.
 */
function withSomeText(line: ElementContent[]): ElementContent[] {
  const isBlank = (node: ElementContent): boolean =>
    node.type === 'element' ? node.children.every(isBlank) : node.value.trim() === ''
  const visible = line.filter((node) => !isBlank(node))
  const [first] = visible
  if (
    first?.type === 'element' &&
    visible.every((node) => node.type === 'element' && node.tagName === 'a')
  ) {
    first.tagName = 'span'
    delete first.properties.href
  }
  return line
}
