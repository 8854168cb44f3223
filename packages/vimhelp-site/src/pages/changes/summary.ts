/** What a feature is for, in the first sentence of its help. */
import type { Nodes } from 'mdast'
import { splitRemarks } from '../../manual/editors/remarks.ts'
import { wordsOf } from '../../manual/labels.ts'
import { shorten } from '../../util/shorten.ts'

const length = { least: 25, most: 180 }

export function summaryOf(nodes: Nodes[]): string {
  for (const text of texts(nodes)) {
    const [, words] = splitRemarks(text)
    if (!words) continue
    const ends = [...words.matchAll(/(?<!\b(?:e\.g|i\.e|etc))[.!?](?= [^a-z])/g)]
    const end = ends.find(({ index }) => index >= length.least)?.index ?? words.length
    return shorten(words.slice(0, end + 1), length.most)
  }
  return ''
}

function* texts(nodes: Nodes[]): Generator<string> {
  for (const node of nodes) {
    if (node.type === 'paragraph') yield prose(node.children)
    else if (node.type === 'tableRow')
      yield node.children
        .map((cell) => prose(cell.children))
        .join(' ')
        .trim()
    else if (['list', 'listItem', 'helpEntry', 'table'].includes(node.type) && 'children' in node) {
      yield* texts(node.children)
    }
  }
}

function prose(nodes: Nodes[]): string {
  return wordsOf(nodes.filter((node) => node.type !== 'helpTag' || node.data?.helpWord))
}
