/** Items that follow each other with no bullet and no empty line, and must not run together. */
import { type Row, textOf } from './rows.ts'
import { endsSentence } from './shapes.ts'

/** Ways to open an item. The first group, if there is one, must be the same in each item. */
const openings = [
  /^\*\S+\* /, // *name* text
  /^(?:[^ ]{1,40} ){1,3}?(--?|[-=]>|==?|[:–—→]) /, // name - text
  /^[QA][.:] /, // a question or its answer
]
/** A parameter and its type, as the generators of Lua documentation write them. */
const parameter = /^\{[\w.]+\}\?? +(?:`?\(`?[a-z]+[|)`?]|`(?:nil\||[a-z]+[|`]))/
const label = /^[^\s:]{1,30}: /

function opensAlike(first: string, next: string): boolean {
  return openings.some((opening) => {
    const model = opening.exec(first)
    const match = model && opening.exec(next)
    return match !== null && match[1] === model?.[1]
  })
}

/** Whether `next`, below `row`, opens another item like the one that `first` opened. */
export function opensNextItem(first: Row, row: Row, next: Row): boolean {
  const opening = textOf(first)
  const text = textOf(next)
  if (parameter.test(text)) return true
  if (next.level > first.level) return false
  if (first.left === 0 && opensAlike(opening, text)) return true
  if (!endsSentence(row)) return false
  // Cases that open with the same word.
  if (/^(?:When|If) /.test(text) && text.slice(0, 3) === opening.slice(0, 3)) return true
  if (label.test(text) && label.test(opening)) return true
  // After a sentence of one line, a name in marks: under another such name, or further left.
  if (row !== first || /(?::|\b\w\.\w\.)$/.test(opening)) return false
  return (
    /^[[{`|:]/.test(text) && (text[0] === opening[0] || (text[0] === '{' && next.level < row.level))
  )
}
