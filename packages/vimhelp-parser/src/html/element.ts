/** Shorthands for making hast nodes. */
import type { Element, ElementContent, Properties, Text } from 'hast'

export function element(
  tagName: string,
  properties: Properties,
  children: ElementContent[],
): Element {
  return { type: 'element', tagName, properties, children }
}

export function classed(tagName: string, name: string, children: ElementContent[]): Element {
  return element(tagName, { className: [name] }, children)
}

export function text(value: string): Text {
  return { type: 'text', value }
}

/** Puts white space between nodes, so that their words stay apart in the page's text. */
export function spaced(nodes: ElementContent[], space: string): ElementContent[] {
  const result: ElementContent[] = []
  for (const node of nodes) {
    if (result.length > 0) result.push(text(space))
    result.push(node)
  }
  return result
}

export function addClass(node: ElementContent | undefined, names: string): void {
  if (node?.type !== 'element') return
  const { className } = node.properties
  node.properties.className = [...(Array.isArray(className) ? className : []), ...names.split(' ')]
}

export function addStyle(node: ElementContent | undefined, declaration: string): void {
  if (node?.type !== 'element') return
  const { style } = node.properties
  node.properties.style = style ? `${style};${declaration}` : declaration
}
