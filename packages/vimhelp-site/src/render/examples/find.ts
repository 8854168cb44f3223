/** The examples of a help file, each with the language that its content and surroundings tell. */
import { type Dialect, detectLanguage, usualDialect } from '@vimhelp-site/vimscript'
import type { Code, Nodes, Root } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'

export interface HelpExample {
  node: Code
  /** Missing for other languages, keys and sample text. */
  dialect?: Dialect
  /** The end of the text that leads up to it. */
  before: string
  /** The start of the text that follows it. */
  after: string
  /** The dialect of most of the file. */
  usual: Dialect
  /** The innermost section that holds it, else the root. */
  section: Nodes
}

const withoutBlocks = new Set(['paragraph', 'table', 'helpSignature', 'helpPreformatted'])

export function examplesOf(tree: Root, file: string): HelpExample[] {
  const found: Pick<HelpExample, 'node' | 'before' | 'after' | 'section'>[] = []
  function collect(blocks: Nodes[], section: Nodes): void {
    blocks.forEach((node, at) => {
      if (node.type === 'code') {
        const [before, after] = [textOf(blocks[at - 1]), textOf(blocks[at + 1])]
        found.push({ node, section, before: before.slice(-200), after: after.slice(0, 200) })
      } else if (!withoutBlocks.has(node.type) && 'children' in node) {
        collect(node.children, node.type === 'helpSection' ? node : section)
      }
    })
  }
  collect(tree.children, tree)
  const usual = usualDialect(found.map(({ node }) => node.value))
  return found.map((example) => {
    const { node, before } = example
    const dialect = detectLanguage(node.value, { lang: node.lang, file, before, usual })
    return { ...example, usual, dialect }
  })
}
