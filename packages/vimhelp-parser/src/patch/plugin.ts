/** The unified plugin: `parsePatch` as the parser, and what Markdown and HTML need to follow it. */
import type { ElementContent } from 'hast'
import type { BlockContent, Root } from 'mdast'
import { toHast } from 'mdast-util-to-hast'
import type { Handle, Options } from 'mdast-util-to-markdown'
import type { Plugin } from 'unified'
import { follow } from '../html/node-data.ts'
import type { Patch, PatchFile, PatchHunk, PatchLine, PatchMessage } from './nodes.ts'
import { parsePatch } from './parse.ts'
import { fileHeading, hunkBlock, lineText, patchNotes } from './standard.ts'

/** Reads patches. remark-stringify and remark-rehype then work with no further option. */
export const remarkVimPatch: Plugin<[], string, Root> = function () {
  this.parser = (text, file) => withHastHints(parsePatch(text, file))
  const data = this.data() as { toMarkdownExtensions?: Options[] }
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), patchToMarkdown()]
}

function patchBlocks(patch: Patch): BlockContent[] {
  const files = patch.children.filter((child) => child.type === 'patchFile')
  const message = patch.children.filter((child) => child.type === 'patchMessage')
  return [...message, ...patchNotes(patch), ...files]
}

function fileBlocks(file: PatchFile): BlockContent[] {
  return [fileHeading(file), ...file.children.map(hunkBlock)]
}

function patchToMarkdown(): Options {
  const as =
    <Node>(blocks: (node: Node) => BlockContent[]): Handle =>
    (node, _, state, info) =>
      state.containerFlow({ type: 'root', children: blocks(node) }, info)
  return {
    handlers: {
      patch: as(patchBlocks),
      patchMessage: as((message: PatchMessage) => message.children),
      patchFile: as(fileBlocks),
      patchHunk: as((hunk: PatchHunk) => [hunkBlock(hunk)]),
      patchLine: (line: PatchLine) => lineText(line),
    },
  }
}

/** remark-rehype takes no handlers from a plugin, so each node says in `data` what it becomes. */
function withHastHints(root: Root): Root {
  for (const patch of root.children) {
    if (patch.type !== 'patch') continue
    patch.data = { hName: 'article' }
    for (const child of patch.children) {
      if (child.type === 'patchMessage') continue
      child.data = { hName: 'section' }
      // Worked out when remark-rehype asks, which is after other plugins have made their edits.
      follow(child.data, 'hChildren', () => fileContent(child, patch))
    }
  }
  return root
}

function fileContent(file: PatchFile, patch: Patch): ElementContent[] {
  // The notes go above the first file, which is where the Markdown has them.
  const isFirst = patch.children.find(({ type }) => type === 'patchFile') === file
  const children = [...(isFirst ? patchNotes(patch) : []), ...fileBlocks(file)]
  const hast = toHast({ type: 'root', children })
  return (hast.type === 'root' ? hast.children : []) as ElementContent[]
}
