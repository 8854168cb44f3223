/** Teaches remark-stringify to write a help tree as GitHub-flavoured Markdown. */
import type { PhrasingContent, Root, RootContent } from 'mdast'
import type { Handle, Options, State } from 'mdast-util-to-markdown'
import { writeBlocks } from './blocks.ts'
import type { Context, HelpMarkdownOptions } from './context.ts'
import { showControls } from './escape.ts'
import { writePhrasing } from './phrasing.ts'

/** Standard nodes are among them: they can hold tags, and remark's handlers are slow on a manual. */
const blockTypes = [
  ...['helpSection', 'helpEntry', 'helpSignature', 'helpTagLine', 'helpNote', 'helpPreformatted'],
  ...['helpLine', 'heading', 'paragraph', 'list', 'code', 'table'],
]
const phrasingTypes = [
  ...['helpTag', 'helpLink', 'helpOption', 'helpKey', 'helpArgument', 'helpFunction', 'helpError'],
  ...['helpQuote', 'link', 'inlineCode'],
]

export function helpToMarkdown(options: HelpMarkdownOptions = {}): Options {
  const contextOf = (state: State): Context => ({ ...options, state, urls: new Map() })
  const block: Handle = (node: RootContent, parent, state) =>
    showControls(writeBlocks([node], contextOf(state), parent))
  const phrasing: Handle = (node: PhrasingContent, _, state) =>
    showControls(writePhrasing([node], contextOf(state)))
  const root: Handle = (node: Root, _, state) =>
    showControls(writeBlocks(node.children, contextOf(state), node))
  return {
    handlers: Object.fromEntries([
      ['root', root],
      ...blockTypes.map((type) => [type, block]),
      ...phrasingTypes.map((type) => [type, phrasing]),
    ]),
  }
}
