/** The diffstat that tools print between message and diff. It repeats the diff, so it is no node. */
import { isBlank, type Line, textAt } from './lines.ts'

const row = /^ ?\S.{0,1024}? \| +(?:\d+(?: [+-]*)?$|Bin\b)/
const summary = /^ ?\d+ (?:files? changed|changed files?)\b/
const extra = /^(?:---$| ?(?:create mode|delete mode|mode change) \d| (?:rename|copy) .* => )/
/** The rows of `--raw` and `--numstat`, and the fence that opens a diff in Markdown. */
const other = /^(?::+[0-7]{6} |(?:\d+\t\d+|-\t-)\t|```\w*$)/

export function isSummary(text: string): boolean {
  return summary.test(text)
}

/** How many added and removed lines the summary among these lines states. */
export function statedChanges(lines: readonly Line[]): number | undefined {
  const text = lines.findLast((line) => isSummary(line.text))?.text
  if (!text) return undefined
  const counts = text.matchAll(/ (\d{1,10}) (?:insertion|addition|deletion)/g)
  return [...counts].reduce((sum, [, count]) => sum + Number(count), 0)
}

/** The last file that the diffstat among these lines lists, as far as its name is not shortened. */
export function lastRow(lines: readonly Line[]): { name: string; count: number } | undefined {
  const text = lines.findLast((line) => row.test(line.text.trimEnd()))?.text ?? ''
  const [path = '', count = ''] = text.split(' | ')
  const name = path
    .slice(path.lastIndexOf('/') + 1)
    .replace('...', '')
    .trim()
  return name ? { name, count: Number.parseInt(count, 10) } : undefined
}

/** Where the message ends and the diffstat, if any, starts; `end` is where the diff starts. */
export function diffstatStart(lines: readonly Line[], end: number): number {
  let start = end
  const isPart = (text: string): boolean =>
    isBlank(text) || [summary, extra, other, row].some((shape) => shape.test(text.trimEnd()))
  while (start > 0 && isPart(textAt(lines, start - 1))) start--
  return start
}
