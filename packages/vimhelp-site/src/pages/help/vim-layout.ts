/**
 * A help file as Vim lays it out. Few readers ask for that, so their browser runs this, on the data
 * of `layout-files.ts`: it may import nothing of Node's.
 */
import type { ElementContent } from 'hast'
import { type HelpLine, helpLinesToHast, linkHelp, parseHelpLines, TagIndex } from 'vimhelp-parser'
import { rootFrom, urlIn } from '../../manual/urls.ts'
import { htmlOf } from '../../render/html.ts'
import type { LayoutSource, LayoutTargets } from '../../site/model/reader.ts'
import { linkPatches } from './patch-links.ts'

/** The coloured lines of an example, if it has any. */
export type ExampleLookup = (code: string) => ElementContent[][] | undefined

/** A browser lays many short blocks out much faster than one long one. */
const linesPerBlock = 100

export function vimLayoutHtml(
  source: LayoutSource,
  targets: LayoutTargets,
  example: ExampleLookup,
): string {
  const { text, context, page } = source
  const [headingIds, patchUrls] = [new Map(source.headingIds), new Map(source.patchUrls)]
  const root = rootFrom(page)
  const index = new TagIndex()
  for (const [place, names] of targets) for (const name of names) index.add({ ...place, name })
  const tree = parseHelpLines(text)
  linkHelp(tree, { index, from: context, url: (to) => urlIn(context, page, to) })
  const lines = (tree.children as HelpLine[]).filter(({ kind }) => kind !== 'modeline')
  const elements = helpLinesToHast(lines, {
    example: (code) => example(code) ?? [],
    text: (value) => linkPatches(value, (number) => patchUrls.get(number), root),
  })
  const rows = elements.map((element, at) => {
    const id = headingIds.get(lines[at]?.position?.start.line ?? 0)
    // Most lines are plain, and need no element of their own.
    if (!id && lines[at]?.kind === 'text') return htmlOf(element.children)
    return htmlOf([{ ...element, properties: { ...element.properties, id } }])
  })
  let html = ''
  for (let at = 0; at < rows.length; at += linesPerBlock) {
    // HTML drops a line end that directly follows `<pre>`.
    html += `<pre>\n${rows.slice(at, at + linesPerBlock).join('\n')}\n</pre>`
  }
  return html
}
