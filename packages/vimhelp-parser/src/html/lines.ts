/** The lines of `parseHelpLines` as hast, for showing help as Vim lays it out. */
import type { Element, ElementContent } from 'hast'
import type { HelpLine } from '../help/nodes.ts'
import { lineElement } from './blocks.ts'
import { text } from './element.ts'
import { helpToHast } from './handlers.ts'
import type { HelpHtmlOptions } from './page.ts'

export interface HelpLinesHtmlOptions extends Pick<HelpHtmlOptions, 'ids' | 'url' | 'text'> {
  /** Renders one example, given without its indent. It returns the nodes of each line. */
  example?: (code: string, lang: string | undefined) => ElementContent[][]
}

/** One `<span class="line">` for each line. Any kind but `text` is a second class. */
export function helpLinesToHast(lines: HelpLine[], options: HelpLinesHtmlOptions = {}): Element[] {
  const { example, ...rest } = options
  const { children } = helpToHast({ type: 'root', children: lines }, rest)
  const elements = children.filter((node) => node.type === 'element')
  if (!example) return elements
  for (const run of exampleRuns(lines)) {
    const indent = run.reduce((least, { value }) => Math.min(least, indentOf(value)), Infinity)
    const code = run.map(({ value }) => value.slice(indent)).join('\n')
    const rendered = example(code, run[0]?.line.lang)
    run.forEach(({ at, line, value }, row) => {
      const nodes = rendered[row]
      if (nodes) elements[at] = lineElement(line, [text(value.slice(0, indent)), ...nodes])
    })
  }
  return elements
}

interface ExampleLine {
  at: number
  line: HelpLine
  value: string
}

/** Each stretch of example lines, less the blank lines at its ends. */
function exampleRuns(lines: HelpLine[]): ExampleLine[][] {
  const runs: ExampleLine[][] = []
  lines.forEach((line, at) => {
    if (line.kind !== 'example') return
    const value = line.children.map((child) => ('value' in child ? child.value : '')).join('')
    const run = runs.at(-1)
    if (run?.at(-1)?.at === at - 1) run.push({ at, line, value })
    else if (value.trim() !== '') runs.push([{ at, line, value }])
  })
  return runs.map((run) => run.slice(0, run.findLastIndex(({ value }) => value.trim() !== '') + 1))
}

function indentOf(value: string): number {
  const at = value.search(/\S/)
  return at < 0 ? Infinity : at
}
