/** Reads a built page, HTML or Markdown, down to what the checks compare. */
import { Parser } from 'htmlparser2'
import type { Nodes } from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

export interface Page {
  ids: Set<string>
  /** Every `href` and `src`. */
  urls: string[]
  /** The text of `<main>`, with `seam` wherever an inline element starts or ends. */
  text: string
  /** The text of each link in `<main>`. */
  labels: Set<string>
}

export const seam = '\u2063'

const inline = new Set('a b code del em i ins kbd mark samp span strong var wbr'.split(' '))

export function readHtml(html: string): Page {
  const page: Page = { ids: new Set(), urls: [], text: '', labels: new Set() }
  let inMain = false
  let label: string | undefined
  /** The next number of each open list; a browser shows them, though they are not in the text. */
  const numbers: (number | undefined)[] = []
  const boundary = (name: string): void => {
    if (inMain) page.text += inline.has(name) ? seam : ' '
  }
  new Parser({
    onopentag(name, { id, href, src, start, value }) {
      if (id !== undefined) page.ids.add(id)
      for (const url of [href, src]) if (url !== undefined) page.urls.push(url)
      if (name === 'main') inMain = true
      if (name === 'a' && href !== undefined) label = ''
      boundary(name)
      if (name === 'ol' || name === 'ul')
        numbers.push(name === 'ol' ? Number(start ?? 1) : undefined)
      const next = numbers.at(-1)
      if (name === 'li' && next !== undefined) {
        if (inMain) page.text += `${value ?? next} `
        numbers[numbers.length - 1] = Number(value ?? next) + 1
      }
    },
    ontext(text) {
      if (!inMain) return
      page.text += text
      if (label !== undefined) label += text
    },
    onclosetag(name) {
      boundary(name)
      if (name === 'main') inMain = false
      if (name === 'ol' || name === 'ul') numbers.pop()
      if (name !== 'a') return
      if (label) page.labels.add(label)
      label = undefined
    },
  }).end(html)
  return page
}

const markdownReader = unified().use(remarkParse).use(remarkGfm).freeze()

/** Reads as GitHub does: Markdown first, then the HTML that comes of it. */
export function readMarkdown(markdown: string): Page {
  return readHtml(`<main>${htmlOf(markdownReader.parse(markdown))}</main>`)
}

function htmlOf(node: Nodes): string {
  const escaped = (text: string): string =>
    text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`)
  if (node.type === 'html') return node.value
  if (node.type === 'text') return escaped(node.value)
  if (node.type === 'inlineCode') return `<code>${escaped(node.value)}</code>`
  if (node.type === 'code') return `<pre>${escaped(node.value)}</pre>`
  if (!('children' in node)) return ' '
  const inner = node.children.map(htmlOf).join('')
  if (node.type === 'list') {
    return node.ordered ? `<ol start="${node.start ?? 1}">${inner}</ol>` : `<ul>${inner}</ul>`
  }
  if (node.type === 'link') return `<a href="${escaped(node.url)}">${inner}</a>`
  if (node.type === 'strong' || node.type === 'emphasis') return `<b>${inner}</b>`
  return node.type === 'listItem' ? `<li>${inner}</li>` : `<p>${inner}</p>`
}
