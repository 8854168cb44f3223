/**
 * Keeps Vim's columns in a browser. A monospace font lacks most scripts, and the glyphs that stand
 * in have other widths, so each run of such characters gets a box of exactly its cells in Vim.
 */
import type { ElementContent } from 'hast'
import { displayWidth } from '../help/width.ts'
import { element, text } from './element.ts'

/** From Greek upwards; every monospace font has the Latin letters and accents below that. */
const foreignRun = /[\u0370-\u{10ffff}]+/gu
const mayBeForeign = /[\u0370-\uffff]/

/** Boxes the foreign characters in `nodes`, at any depth. The text stays the same. */
export function keepColumns(nodes: ElementContent[]): ElementContent[] {
  if (!nodes.some(hasForeignText)) return nodes
  return nodes.flatMap((node) => {
    if (node.type === 'element') return { ...node, children: keepColumns(node.children) }
    return node.type === 'text' ? boxRuns(node.value) : node
  })
}

function hasForeignText(node: ElementContent): boolean {
  return node.type === 'element'
    ? node.children.some(hasForeignText)
    : mayBeForeign.test(node.value)
}

function boxRuns(value: string): ElementContent[] {
  const nodes: ElementContent[] = []
  let end = 0
  for (const { 0: run, index } of value.matchAll(foreignRun)) {
    if (index > end) nodes.push(text(value.slice(end, index)))
    const widths = [...run].map(displayWidth)
    const cells = widths.reduce((sum, width) => sum + width, 0)
    const className = [widths.includes(1) ? 'cells' : 'wide-cells']
    nodes.push(element('span', { className, style: `width:${cells}ch` }, [text(run)]))
    end = index + run.length
  }
  if (end < value.length) nodes.push(text(value.slice(end)))
  return nodes
}
