/** Takes off what stands to the left of a whole patch: indentation, a mail's `>`, a log's graph. */
import { diffStart } from './diff.ts'
import type { Line } from './lines.ts'

const fixedMargin = /^[ \t>]{1,80}(?=diff -|Index: |--- |\*\*\* |@@ -\d|\d{1,10}[\d,]{0,11}[acd]\d)/
/** The row of a commit in `git log --graph` or `hg log -G`. Group 1 is what precedes its node. */
const graphRow =
  /^((?:[|: ] ){0,100})[*@ox][ |:.\\/-]{1,200}(?=commit [\da-f]{7}|changeset: |[\da-f]{7,64} )/
/** A text with many lines that only look like the start of a diff is not searched again for each. */
const mostMargins = 8

/** The lines without their margin; nothing if the diff has none, or there is no diff. */
export function withoutMargin(lines: readonly Line[]): Line[] | undefined {
  const hasDiff = (some: readonly Line[]): boolean => diffStart(some) < some.length
  if (hasDiff(lines)) return undefined
  if (lines.slice(0, 2).some(({ text }) => graphRow.test(text))) return withoutGraph(lines)
  const margins = new Set(lines.flatMap(({ text }) => fixedMargin.exec(text)?.[0] ?? []))
  for (const margin of [...margins].slice(0, mostMargins)) {
    // Mailers and editors drop the white space at the end of an otherwise empty line.
    const bare = lines.map((line) =>
      line.text.startsWith(margin) || line.text === margin.trimEnd()
        ? cut(line, margin.length)
        : line,
    )
    if (hasDiff(bare)) return bare
  }
  return undefined
}

/** The graph is as wide beside all lines of a commit as it is beside the first. */
function withoutGraph(lines: readonly Line[]): Line[] {
  let width = 0
  return lines.map((line) => {
    const [row, before = ''] = graphRow.exec(line.text) ?? []
    // Further right, it would be text of the commit above.
    if (row && before.length <= width) width = row.length
    return cut(line, width)
  })
}

function cut(line: Line, width: number): Line {
  return { ...line, text: line.text.slice(width) }
}
