/** A change's message as HTML, with links to issues, other patches, the web and the manual. */
import type { Patch } from 'vimhelp-parser'
import { patchNumber } from '../../manual/editors/patch-numbers.ts'
import { portedLinks } from '../../manual/editors/ported.ts'
import type { ChangeView } from '../../site/model/index.ts'
import { afterSameWords } from '../../util/same-words.ts'
import type { HelpScope } from './context.ts'
import { helpLinksIn } from './help-styles.ts'
import { linkHtml, markUp, type Style } from './markup.ts'

interface MessageScope extends HelpScope {
  repositoryUrl: string | undefined
}

/** A web address, `#123` (but not `owner/repo#123` or a colour), or a patch number. */
const reference = new RegExp(
  [
    /\bhttps?:\/\/[^\s<>"]{0,2000}[^\s<>".,;:!?')\]]/.source,
    /(?<![\w/&])#([1-9]\d{0,6})\b/.source,
    `(?<![\\w.])v?(${patchNumber.source})\\b`,
  ].join('|'),
  'g',
)

export function messageView(
  patch: Patch,
  scope: MessageScope,
): Pick<ChangeView, 'fields' | 'body' | 'trailers'> {
  const { problem, solution, trailers } = patch.info
  // The title stands right above. What the Problem adds to it is often only who reported it.
  const rest = problem && afterSameWords(problem, patch.info.title)
  const isRepeated = rest !== undefined && /^(?:\([^()]*\)[\s.]*)*$/.test(rest)
  const first = isRepeated
    ? { Note: rest.replace(/\)[\s.]*\(/g, '; ').replace(/^\(|\)[\s.]*$/g, '') }
    : { Problem: problem }
  const fields = Object.entries({ ...first, Solution: solution }).flatMap(([label, text]) =>
    text ? [{ label, html: linked(text, scope, helpLinksIn(text, scope)) }] : [],
  )
  const ported = portedLinks(patch.info.subject ?? '', scope.patchUrl)
  const html = ported.map(({ name, url }) => linkHtml({ text: name, url })).join(', ')
  if (html) fields.push({ label: 'From Vim', html })
  const blocks = patch.children.flatMap((node) =>
    node.type === 'patchMessage' ? node.children : [],
  )
  const body = blocks.flatMap((block) => {
    // A paragraph that opens with a label is one of the fields.
    const [words] = block.type === 'paragraph' ? block.children : [block]
    if (words?.type !== 'text' && words?.type !== 'code') return []
    return [{ html: linked(words.value, scope), preformatted: words.type === 'code' }]
  })

  const byKey = new Map<string, Set<string>>()
  for (const { key, value } of trailers.filter((trailer) => trailer.value)) {
    const name = key.charAt(0).toUpperCase() + key.slice(1).toLowerCase().replaceAll('-', ' ')
    byKey.set(name, (byKey.get(name) ?? new Set<string>()).add(value))
  }
  return {
    fields,
    body,
    trailers: [...byKey].map(([key, values]) => ({
      key,
      html: linked([...values].join(', '), scope),
    })),
  }
}

function linked(text: string, scope: MessageScope, helpLinks: Style[] = []): string {
  const references = [...text.matchAll(reference)].map(
    ({ 0: whole, 1: issue, 2: number, index }) => {
      let url: string | undefined = whole
      if (issue) url = scope.repositoryUrl && `${scope.repositoryUrl}/issues/${issue}`
      else if (number) url = scope.patchUrl?.(number)
      return { start: index, end: index + whole.length, url }
    },
  )
  const links = [...portedLinks(text, scope.patchUrl), ...references, ...helpLinks]
    .flatMap(({ start, end, url }) => (url ? [{ start, end, url }] : []))
    .sort((a, b) => a.start - b.start)
  return markUp(text, links)
}
