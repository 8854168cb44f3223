/** Converts some of a node's children. */
import type { ElementContent } from 'hast'
import type { Nodes, Parents } from 'mdast'
import type { State } from 'mdast-util-to-hast'
import { spaced } from './element.ts'

export function convert(state: State, nodes: Nodes[], parent: Parents): ElementContent[] {
  const results: ElementContent[] = []
  for (const node of nodes) {
    const result = state.one(node, parent)
    if (Array.isArray(result)) for (const part of result) results.push(part)
    else if (result) results.push(result)
  }
  return results
}

export function convertBlocks(state: State, nodes: Nodes[], parent: Parents): ElementContent[] {
  return spaced(convert(state, nodes, parent), '\n')
}
