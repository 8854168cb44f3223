/**
 * The generator's one writer of HTML. On help pages it is over twice as quick as
 * `hast-util-to-html`, which a test holds it to.
 */
import type { ElementContent, Properties, RootContent } from 'hast'
import { htmlVoidElements } from 'html-void-elements'
import { find, html as schema } from 'property-information'
import { memo } from '../util/memo.ts'

const voidElements = new Set(htmlVoidElements)
const references: Record<string, string> = { '<': '&lt;', '&': '&amp;', '"': '&quot;' }
const inText = /[<&]/g
const inAttribute = /["&]/g
const infoOf = memo((property: string) => find(schema, property))

/** Text nodes that stand for HTML which `htmlOf` wrote. */
class Written {
  readonly type = 'text'
  readonly value = ''
  readonly html: string

  constructor(html: string) {
    this.html = html
  }
}

/** Writes elements and text. Comments and raw HTML are left out: no source may add markup. */
export function htmlOf(nodes: RootContent[]): string {
  const parts: string[] = []
  write(nodes, parts)
  return parts.join('')
}

/**
 * Writes a node now, and gives a stand-in that only `htmlOf` can read. A long page's tree then never
 * exists as a whole, which spares the collector hundreds of megabytes.
 */
export function written(node: ElementContent): ElementContent {
  return new Written(htmlOf([node]))
}

function write(nodes: RootContent[], parts: string[]): void {
  for (const node of nodes) {
    if (node.type === 'text') parts.push(node instanceof Written ? node.html : textHtml(node.value))
    else if (node.type === 'element') {
      const { tagName, properties, children } = node
      if (voidElements.has(tagName)) parts.push(elementHtml(tagName, properties, htmlOf(children)))
      else {
        parts.push(startTag(tagName, properties))
        write(children, parts)
        parts.push(`</${tagName}>`)
      }
    }
  }
}

/** One element around HTML that is written already, for text too long to make a tree of. */
export function elementHtml(tagName: string, properties: Properties, content = ''): string {
  const start = startTag(tagName, properties)
  return content === '' && voidElements.has(tagName) ? start : `${start}${content}</${tagName}>`
}

function startTag(tagName: string, properties: Properties): string {
  let start = `<${tagName}`
  for (const property in properties) {
    const value = properties[property]
    if (value === undefined || value === null || value === false) continue
    const { attribute, commaSeparated } = infoOf(property)
    const text = Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : `${value}`
    start += value === true ? ` ${attribute}` : ` ${attribute}="${escaped(text, inAttribute)}"`
  }
  return `${start}>`
}

export function textHtml(text: string): string {
  return escaped(text, inText)
}

function escaped(value: string, special: RegExp): string {
  return special.test(value) ? value.replace(special, (found) => references[found] ?? found) : value
}
