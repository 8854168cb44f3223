/** Writes help as Markdown and reads that as GitHub would. */
import type { Nodes, Root } from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import {
  type HelpMarkdownOptions,
  helpToMarkdown,
  linkHelp,
  parseHelp,
  TagIndex,
} from '../../src/index.ts'

export function linked(help: string): Root {
  const tree = parseHelp(help)
  const index = new TagIndex()
  for (const node of nodesOf(tree)) {
    if (node.type === 'helpTag') index.add({ name: node.value, file: 'a.txt' })
  }
  linkHelp(tree, { index, url: () => 'a.txt.html' })
  return tree
}

export function write(tree: Root, options: HelpMarkdownOptions = { page: () => '' }): string {
  const extensions = [helpToMarkdown(options)]
  return unified().use(remarkStringify).data('toMarkdownExtensions', extensions).stringify(tree)
}

export function read(markdown: string): Root {
  return unified().use(remarkParse).use(remarkGfm).parse(markdown)
}

export function nodesOf(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(nodesOf) : [])]
}

export function unescapeHtml(html: string): string {
  const named: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&' }
  return html.replace(/&(lt|gt|quot|amp);/g, (_, name) => named[name] ?? '')
}

/** What a reader sees of a tree. */
export function shownText(root: Nodes): string {
  const shown = (node: Nodes): string => {
    if (node.type === 'html') return unescapeHtml(node.value.replace(/<[^>]*>/g, ''))
    return 'value' in node ? node.value : ''
  }
  return nodesOf(root).map(shown).join('')
}
