/**
 * The `data.h*` fields through which remark-rehype and other plugins say what a node becomes:
 * those that `remarkVimHelp` sets, and how the handlers honour everybody else's.
 */
import type { Element, ElementContent, Properties } from 'hast'
import type { Data, Nodes } from 'mdast'
import type {} from 'mdast-util-to-hast'
import { tagFragment } from '../links/urls.ts'
import { helpAnchors } from './anchors.ts'
import { element, text } from './element.ts'

/** The element and class of each help node, where remark-rehype is given no handlers. */
const elements: Partial<Record<Nodes['type'], [name: string, className: string]>> = {
  helpSection: ['section', 'help-section'],
  helpEntry: ['div', 'help-entry'],
  helpSignature: ['p', 'help-signature'],
  helpTagLine: ['p', 'help-tags'],
  helpNote: ['div', 'help-note'],
  helpPreformatted: ['pre', 'help-preformatted'],
  helpTag: ['a', 'help-tag'],
  helpLink: ['span', 'help-link'],
  helpOption: ['code', 'help-option'],
  helpKey: ['kbd', 'help-key'],
  helpArgument: ['var', 'help-argument'],
  helpFunction: ['code', 'help-function'],
  helpError: ['code', 'help-error'],
  helpQuote: ['code', 'help-quote'],
}

/** remark-rehype trims the lines of a text node, unless the node says what it becomes. */
const columns = ['span', 'help-columns'] as const

/** Gives the same ids as the handlers do: a tag once, and a slug for a heading without a tag. */
export function describeAsHtml(tree: Nodes): void {
  const ids = new Set<string>()
  function describe(node: Nodes, parent?: Nodes): void {
    const indented =
      parent?.type === 'helpPreformatted' && node.type === 'text' && node.value.includes('\n')
    const [hName, name] = indented ? columns : (elements[node.type] ?? [])
    if (name) {
      const className = 'kind' in node ? [name, `help-${node.kind}`] : [name]
      const hProperties: Properties = { className }
      const data: Data = { ...node.data, hName, hProperties }
      node.data = data
      if ('value' in node) follow(data, 'hChildren', () => [text(node.value)])
      if (node.type === 'helpTag' && !ids.has(node.value)) {
        ids.add(node.value)
        follow(hProperties, 'id', () => node.value)
        follow(hProperties, 'href', () => tagFragment(node.value))
      }
    }
    if ('children' in node) for (const child of node.children) describe(child, node)
  }
  describe(tree)
  for (const [{ children }, id] of tree.type === 'root' ? helpAnchors(tree) : []) {
    const [heading] = children
    if (heading && id.startsWith('*')) heading.data = { ...heading.data, hProperties: { id } }
  }
}

/** A field that follows the node's `value` when a plugin edits that, until it is set itself. */
export function follow(target: object, key: string, get: () => unknown): void {
  const open = { configurable: true, enumerable: true }
  const set = (value: unknown): unknown =>
    Object.defineProperty(target, key, { ...open, value, writable: true })
  Object.defineProperty(target, key, { ...open, get, set })
}

/** Ends every handler: the result gets the node's position, and what other plugins asked for. */
export function finish<Result extends ElementContent>(
  node: Nodes,
  result: Result,
): Result | Element {
  if (node.position) result.position = node.position
  const { data } = node
  if (!data || !(data.hName || data.hProperties || data.hChildren)) return result
  const usual = node.type === 'text' ? columns[0] : elements[node.type]?.[0]
  const name = data.hName === usual ? undefined : data.hName
  const { className, ...properties } = data.hProperties ?? {}
  if (node.type === 'helpTag' && properties.id === node.value) delete properties.id
  const classes = [className ?? []]
    .flat()
    .filter((one) => !usual || !String(one).startsWith('help-'))
  const children = isOwnText(node, data.hChildren) ? undefined : data.hChildren
  if (!name && !children && classes.length + Object.keys(properties).length === 0) return result
  const target: Element = result.type === 'element' ? result : element('span', {}, [result])
  target.position = result.position
  target.tagName = name ?? target.tagName
  target.children = children ?? target.children
  Object.assign(target.properties, properties)
  if (typeof properties.id === 'string' && node.type === 'helpTag')
    target.properties.href = tagFragment(properties.id)
  if (classes.length > 0)
    target.properties.className = [target.properties.className ?? [], classes].flat().map(String)
  return target
}

function isOwnText(node: Nodes, children: ElementContent[] = []): boolean {
  const [first] = children
  return (
    'value' in node && children.length === 1 && first?.type === 'text' && first.value === node.value
  )
}
