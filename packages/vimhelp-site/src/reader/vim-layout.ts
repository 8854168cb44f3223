/** A help file as Vim lays it out. The page loads this when the reader asks for it. */
import { type HelpLine, helpLinesToHast, linkHelp, parseHelpLines } from 'vimhelp-parser'
import type { Site } from '../build/site.ts'
import { highlighterOf } from '../highlight/index.ts'
import type { HelpDocument } from '../manual/types.ts'
import { historyIfReady, linkPatches } from './history.ts'
import { htmlOf } from './html.ts'
import { rootFrom, urlIn } from './urls.ts'
import { anchorsOf } from './words.ts'

/** A browser lays many short blocks out much faster than one long one. */
const linesPerBlock = 100

/** The HTML, for the page at the site path `page`. */
export async function vimLayout(site: Site, document: HelpDocument, page: string): Promise<string> {
  const { text, context } = document
  const root = rootFrom(page)
  const tree = parseHelpLines(text)
  linkHelp(tree, { index: site.manual.tags, from: context, url: (to) => urlIn(document, page, to) })
  const lines = (tree.children as HelpLine[]).filter(({ kind }) => kind !== 'modeline')
  const history = await historyIfReady(site)
  const highlighter = await highlighterOf(site)
  await highlighter.load(lines.flatMap(({ lang }) => lang ?? []))
  const elements = helpLinesToHast(lines, {
    example: (code, lang) => highlighter.lines({ code, lang, context, page }),
    text: history && ((value) => linkPatches(value, history, root)),
  })
  const ids = headingIds(document)
  const rows = elements.map((element, at) => {
    const id = ids.get(lines[at]?.position?.start.line)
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

/** The ids that sections without a tag have on the page, by their line in the source. */
function headingIds({ tree }: HelpDocument): Map<number | undefined, string> {
  const own = [...anchorsOf(tree)].filter(([, id]) => id.startsWith('*'))
  return new Map(own.map(([section, id]) => [section.children[0]?.position?.start.line, id]))
}
