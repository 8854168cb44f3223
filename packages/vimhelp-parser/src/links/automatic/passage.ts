/** Phrasing as one string, with its markers back in place, so that rules can read around a node. */
import type { Parents, RootContent } from 'mdast'

export interface Leaf {
  node: RootContent
  /** The node is `siblings[at]`. */
  siblings: RootContent[]
  at: number
  /** Offsets in the passage's text. */
  start: number
  end: number
}

export interface Passage {
  /** A tab parts the cells of a row. */
  text: string
  leaves: Leaf[]
  /** `prose` has no columns, `row` is one row of a table, and `lines` may be any number of them. */
  layout: 'prose' | 'row' | 'lines'
}

const markers = new Map([
  ['helpLink', '|'],
  ['helpTag', '*'],
  ['inlineCode', '`'],
  ['helpQuote', '"'],
])

/** `parts` are the cells of a row, the lines of a run, or one block. */
export function readPassage(parts: Parents[], layout: Passage['layout']): Passage {
  const leaves: Leaf[] = []
  let text = ''

  function read(siblings: RootContent[], isLinked: boolean): void {
    siblings.forEach((node, at) => {
      const marker = markers.get(node.type) ?? ''
      const start = text.length
      if ('value' in node) {
        text += marker + node.value + marker
        if (!isLinked) leaves.push({ node, siblings, at, start, end: text.length })
      } else if ('children' in node) {
        text += marker
        read(node.children, isLinked || node.type === 'link')
        text += marker
      } else text += '\n'
    })
  }

  parts.forEach((part, at) => {
    if (at > 0) text += layout === 'row' ? '\t' : '\n'
    read(part.children, false)
  })
  return { text, leaves, layout }
}
