/** `llms.txt` (llmstxt.org): the site's name, a summary, then lists of its pages as Markdown. */
import type { BlockContent, ListItem, Paragraph, PhrasingContent, Text } from 'mdast'
import remarkStringify from 'remark-stringify'
import { unified } from 'unified'
import { encodePath } from 'vimhelp-parser'
import type { Settings } from '../../config/types.ts'
import type { Source } from '../../input/sources/types.ts'
import { editorOf } from '../../manual/editors/index.ts'
import type { HelpDocument, Manual } from '../../manual/types.ts'
import { groupBy } from '../../util/group-by.ts'
import { markdownPath } from './document.ts'

/** The format's name for what a reader with little room can skip. */
const optional = 'Optional'

export function llmsText(
  manual: Manual,
  title: string,
  settings: Pick<Settings, 'siteUrl' | 'description'>,
): string {
  const sections = groupBy(manual.documents, sectionOf)
  const base = settings.siteUrl ?? ''
  const summary = settings.description ?? summaryOf(manual)
  const children: BlockContent[] = [
    { type: 'heading', depth: 1, children: [text(title)] },
    { type: 'blockquote', children: [paragraph([text(summary)])] },
    ...[...sections]
      .sort(([a], [b]) => Number(a === optional) - Number(b === optional))
      .flatMap(([name, documents]): BlockContent[] => [
        { type: 'heading', depth: 2, children: [text(name)] },
        { type: 'list', spread: false, children: documents.map((one) => itemFor(one, base)) },
      ]),
  ]
  return unified().use(remarkStringify, { bullet: '-' }).stringify({ type: 'root', children })
}

function sectionOf({ source, role, lang }: HelpDocument): string {
  const suffix = lang === 'en' ? '' : ` (${lang})`
  if (source.kind !== 'editor') return source.name + suffix
  if (role === 'release-notes' || role === 'to-do') return optional
  return `${editorOf(source).name} ${role === 'guide' ? 'user manual' : 'reference'}${suffix}`
}

function summaryOf({ sources }: Manual): string {
  const describe = ({ name, version, licence }: Source): string =>
    [name, version, licence && `(${licence.name})`].filter(Boolean).join(' ')
  return `The help files of ${sources.map(describe).join(', ')}, as Markdown.`
}

function itemFor({ path, front }: HelpDocument, base: string): ListItem {
  const url = base + encodePath(markdownPath(path))
  const title = front.title
  const link: PhrasingContent = { type: 'link', url, children: [text(path)] }
  return { type: 'listItem', children: [paragraph(title ? [link, text(`: ${title}`)] : [link])] }
}

function text(value: string): Text {
  return { type: 'text', value: value.replace(/\s+/g, ' ') }
}

function paragraph(children: PhrasingContent[]): Paragraph {
  return { type: 'paragraph', children }
}
