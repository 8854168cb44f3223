/** Reads the rows with which index pages sum up a command, an option or a function. */

/** A row from `scanHelpIndexRows`. */
export interface IndexRow {
  /** What it is about. Whether there is such a tag is not checked. */
  tag: string
  /** Its last column, on one line and without markers. */
  summary: string
  /** How many characters of the text it takes. */
  length: number
}

/** A row of an index: a link, option or function, a gap, then text that may run on, indented. */
const indexRow =
  /^[ \t]{0,16}(?:\|([^|\s]+)\||('[a-z]+'|[\w#]+\(\)))(?:\t| [ \t])(.+(?:\n(?:\t{3}| {24}).+){0,2})/gm

const longestSummary = 240

const columnGap = /\t| {2}/

const secondLink = /(?:\t| {2})\|[^|\s]+\|(?:\t| {2})/

/** The head of an option's own entry has the shape of an index row. */
const optionHead = /\(default\b|^(?:boolean|number|string)\s+\(|^local to |^global\b.*\blocal\b/

/** The index rows of a help file, whether they stand in a table, in an example or in prose. */
export function scanHelpIndexRows(text: string): IndexRow[] {
  return [...text.matchAll(indexRow)].flatMap(([row, link, name = '', columns = '']) => {
    const summary = lastColumn(columns)
    return summary && !optionHead.test(summary)
      ? { tag: link ?? name, summary, length: row.length }
      : []
  })
}

function lastColumn(columns: string): string | undefined {
  const [first = '', ...rest] = columns.split('\n').map((line) => line.trim())
  // In a table of contents set in two columns, the last text is about another link.
  const [own = ''] = first.split(secondLink, 1)
  const text = [own.trim().split(columnGap).at(-1), ...rest].join(' ').replace(/\s+/g, ' ').trim()
  // One word is a type or a flag, and a star marks the definition of the tag itself.
  const isSummary = text.includes(' ') && text.length <= longestSummary && !/\*\S/.test(text)
  return isSummary ? text.replace(/[|`]/g, '') : undefined
}
