/** The unified plugin: a thin adapter around `parseHelp`. */
import type { ElementContent } from 'hast'
import type { Nodes, Root } from 'mdast'
import type {} from 'mdast-util-to-hast'
import type { Plugin } from 'unified'
import { helpToMarkdown } from '../markdown/index.ts'
import { parseHelp } from './parse.ts'

/** The HTML element and class for each help node, where remark-rehype is given no handlers. */
const elements: Partial<Record<Nodes['type'], [name: string, className: string]>> = {
  helpSection: ['section', 'help-section'],
  helpEntry: ['div', 'help-entry'],
  helpSignature: ['p', 'help-signature'],
  helpTagLine: ['p', 'help-tags'],
  helpNote: ['div', 'help-note'],
  helpPreformatted: ['pre', 'help-preformatted'],
  helpTag: ['a', 'help-tag'],
  helpLink: ['span', 'help-link'],
  helpOption: ['code', 'help-option'],
  helpKey: ['kbd', 'help-key'],
  helpArgument: ['var', 'help-argument'],
  helpFunction: ['code', 'help-function'],
  helpError: ['code', 'help-error'],
}

function describeAsHtml(node: Nodes, parent?: Nodes): void {
  if ('children' in node) for (const child of node.children) describeAsHtml(child, node)
  // remark-rehype trims the lines of a text node, unless the node says what it becomes.
  const indented =
    parent?.type === 'helpPreformatted' && node.type === 'text' && node.value.includes('\n')
  const element = indented ? (['span', 'help-columns'] as const) : elements[node.type]
  if (!element) return
  const className = 'kind' in node ? [element[1], `help-${node.kind}`] : [element[1]]
  const anchor = node.type === 'helpTag' ? { id: node.value } : {}
  node.data = { ...node.data, hName: element[0], hProperties: { className, ...anchor } }
  if ('value' in node) {
    const hChildren: ElementContent[] = [{ type: 'text', value: node.value }]
    node.data = { ...node.data, hChildren }
  }
}

/** Reads Vim help. remark-stringify and remark-rehype then work with no further option. */
export const remarkVimHelp: Plugin<[], string, Root> = function () {
  const data = this.data() as { toMarkdownExtensions?: unknown[] }
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), helpToMarkdown()]
  this.parser = (text, file) => {
    const tree = parseHelp(text, file)
    describeAsHtml(tree)
    return tree
  }
}
