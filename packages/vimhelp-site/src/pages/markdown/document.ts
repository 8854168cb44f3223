/** One help file as Markdown, for the site and for the `markdown` command. */
import { detectLanguage, isLua } from '@vimhelp-site/vimscript'
import type { Code, Heading } from 'mdast'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { type HelpMarkdownOptions, helpToMarkdown, relativeUrl } from 'vimhelp-parser'
import type { TreeDocument, TreeJob } from '../../manual/types.ts'
import { rememberedBytes } from '../../util/cache.ts'

export function markdownPath(helpPath: string): string {
  return `${helpPath}.md`
}

/** The URL of one help file's Markdown in another's. */
export function markdownUrl(from: string, to: string): string {
  return from === to ? '' : relativeUrl(markdownPath(from), markdownPath(to))
}

/** Is given the paths of all help files that have Markdown. */
export const markdownJob: TreeJob<Set<string>, Uint8Array> = {
  name: 'markdown',
  run: (document, paths) =>
    rememberedBytes(['markdown', document.stamp, [...paths].join('\n')], () =>
      // A tag of another site, or `help-tags`, has only the page that its link already names.
      documentMarkdown(document, ({ file, outside }) =>
        outside || !paths.has(file) ? undefined : markdownUrl(document.path, file),
      ),
    ),
}

export function documentMarkdown(
  { tree, name }: TreeDocument,
  page: HelpMarkdownOptions['page'],
): string {
  const extension = helpToMarkdown({ page, language: (code) => fenceLanguage(code, name) })
  const title: Heading = { type: 'heading', depth: 1, children: [{ type: 'text', value: name }] }
  const children = tree.data?.help?.title ? tree.children : [title, ...tree.children]
  return unified()
    .use(remarkStringify)
    .data('toMarkdownExtensions', [extension])
    .stringify({ ...tree, children })
}

/** GitHub knows both dialects as `vim`, and no `vim9`. */
function fenceLanguage({ lang, value }: Code, file: string): string {
  if (lang) return lang === 'vim9' ? 'vim' : lang
  if (detectLanguage(value, { file })) return 'vim'
  return isLua(value) ? 'lua' : 'text'
}
