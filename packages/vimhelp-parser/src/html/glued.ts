/** A word of which only a part is marked, such as `g<C-a>` or `<Plug>Name`, is typed as a whole. */
import type { PhrasingContent } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'

const parts = new Set<string>(['helpKey', 'helpArgument', 'helpFunction'])

/** What touches a part, less the punctuation of the sentence. */
const head = /(?<![!-~])[("']*([!-~]*)$/
const tail = /^([!-~]*?)[.,;:!?)"']*(?![!-~])/
/** What makes no new word of a name: an ending, or a slash or comma before another name. */
const isLoose = /^(?:'?(?:s|ed|ing|th)|-\p{Ll}{2,}|[/,-]|)$/u
const reach = 40

function isPart(node: PhrasingContent | undefined): boolean {
  const inner = node?.type === 'link' ? node.children[0] : node
  return inner?.type === 'helpLink' ? inner.value.startsWith('<') : parts.has(inner?.type ?? '')
}

/** The nodes of a line, with each such word in a `helpQuote` of its own. The tree stays as it is. */
export function withWholeWords(nodes: PhrasingContent[]): PhrasingContent[] {
  if (!nodes.some(isPart)) return nodes
  const result: PhrasingContent[] = []
  let taken = 0
  for (let at = 0; at < nodes.length; at++) {
    const node = nodes[at] as PhrasingContent
    if (!isPart(node)) {
      const isCut = taken > 0 && node.type === 'text'
      result.push(isCut ? { ...node, value: node.value.slice(taken) } : node)
      taken = 0
      continue
    }
    const end = wordEnd(nodes, at)
    const inner = nodes.slice(at, end)
    const [before, after] = [result.at(-1), nodes[end]]
    const opening = before?.type === 'text' ? openingOf(before.value) : ''
    const closing = after?.type === 'text' ? closingOf(after.value, opening + textOf(inner)) : ''
    at = end - 1
    const isWord =
      !/^(?:[/,-]|\p{L}+[-/]|)$/u.test(opening) ||
      !isLoose.test(closing) ||
      inner.some((part) => part.type === 'text' && !isLoose.test(part.value))
    if (!isWord) {
      result.push(...inner)
      continue
    }
    if (before?.type === 'text' && opening) {
      result[result.length - 1] = { ...before, value: before.value.slice(0, -opening.length) }
      inner.unshift({ type: 'text', value: opening })
    }
    if (closing) inner.push({ type: 'text', value: closing })
    taken = closing.length
    result.push({ type: 'helpQuote', children: inner, data: { helpGlued: true } })
  }
  return result
}

/** The index after the last of the parts that no space separates from `nodes[at]`. */
function wordEnd(nodes: PhrasingContent[], at: number): number {
  let end = at + 1
  while (end < at + reach) {
    const next = nodes[end]
    if (isPart(next)) end++
    else if (next?.type === 'text' && /^[!-~]+$/.test(next.value) && isPart(nodes[end + 1]))
      end += 2
    else break
  }
  return end
}

function openingOf(text: string): string {
  return /[!-~]/.test(text.slice(-1)) ? (head.exec(text.slice(-reach))?.[1] ?? '') : ''
}

/** A bracket that the word opened is closed in it, or else opens a remark. */
function closingOf(text: string, start: string): string {
  const rest = tail.exec(text.slice(0, reach))?.[1] ?? ''
  const word = start + rest
  if (word.split('(').length <= word.split(')').length) return rest
  return text[rest.length] === ')' ? `${rest})` : rest.replace(/\([^(]*$/, '')
}
