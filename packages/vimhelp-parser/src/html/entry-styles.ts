/** How entries are set. Those that follow each other are set alike, so the series decides. */
import type { Nodes, Parents } from 'mdast'
import { toString as textOf } from 'mdast-util-to-string'
import { countWords } from '../help/count-words.ts'
import type { HelpEntry } from '../help/nodes.ts'
import { displayWidth } from '../help/width.ts'
import { helpHead, ownTags } from './head.ts'
import { usualWidth } from './table-layout.ts'

export type EntryStyle = Setting & {
  /** Whether the names are titles or labels, as against something to type. */
  isWorded?: boolean
}

type Setting =
  /** The signature on a line of its own, above the body. */
  | { name: 'entry' }
  | { name: 'parameter' }
  /** The term beside its description, in a column of `width` characters; a longer one above it. */
  | { name: 'definition'; width: number }

/** A wider column would leave too little for the descriptions. */
const widestTerm = 24
/** Longer terms with tags of their own read better as signatures. */
const shortTerm = 16

export function entryStyles(parent: Parents): Map<Nodes, EntryStyle> {
  const series: HelpEntry[][] = [[]]
  for (const node of parent.children) {
    const open = series.at(-1) as HelpEntry[]
    if (node.type !== 'helpEntry') {
      if (node.type !== 'helpTagLine' && open.length > 0) series.push([])
    } else if (open[0] && sortOf(open[0]) !== sortOf(node)) series.push([node])
    else open.push(node)
  }
  const isNested = parent.type !== 'root' && parent.type !== 'helpSection'
  const amongNamed = series.some((entries) => entries.some(isNamed))
  const styles = new Map<Nodes, EntryStyle>()
  for (const entries of series) {
    const isWorded = entries.filter(hasPhrase).length > entries.length / 2
    const style = { ...styleOf(entries, isNested, amongNamed), isWorded }
    for (const entry of entries) styles.set(entry, style)
  }
  return styles
}

function styleOf(entries: HelpEntry[], isNested: boolean, amongNamed: boolean): Setting {
  if (entries[0]?.kind === 'parameter') return { name: 'parameter' }
  const named = entries.filter(isNamed)
  const widths = entries.map(termWidth)
  const short = entries.filter((entry, at) => (widths[at] ?? 0) <= shortTerm && startsBeside(entry))
  const mostlyShort = short.length >= (entries.length * 2) / 3
  const documents = (entry: HelpEntry): boolean => entry.kind !== 'other'
  const standsOut = isNested
    ? named.length > entries.length / 3 && !mostlyShort
    : named.some(documents) ||
      (named.length > 0 && !mostlyShort) ||
      ((amongNamed || !entries.every(startsBeside)) && entries.every(documents))
  // Without a stop, a letter is a mark only where there are no others: "A" is a flag too.
  const isList = entries.every((entry) => sortOf(entry) === 'item' || /^[QA]$/.test(nameOf(entry)))
  if (standsOut && !isList && !(short.length === entries.length && arePacked(entries)))
    return { name: 'entry' }
  const fitting = widths.filter((width) => width <= widestTerm).sort((a, b) => a - b)
  if (fitting.length <= widths.length / 2) return { name: 'definition', width: 0 }
  const title = entries[0]?.children[0]
  const isTitled = title?.type === 'helpSignature' && title.children[0]?.type === 'strong'
  const width = Math.max(isTitled ? Math.min(widestTerm, widths[0] ?? 1) : 1, usualWidth(fitting))
  // Terms that the source sets above their text move beside it only if all of them can.
  const staysAbove = widths.some((own) => own > width) && !entries.some(startsBeside)
  return { name: 'definition', width: staysAbove ? 0 : width }
}

/** Entries of different sorts are no series, though they follow each other. */
function sortOf(entry: HelpEntry): 'parameter' | 'item' | 'term' {
  if (entry.kind === 'parameter') return 'parameter'
  const isItem = entry.kind === 'other' && (isMark(entry) || /^\d\. /.test(nameOf(entry)))
  return isItem ? 'item' : 'term'
}

/** Three or more entries of a line each, right below each other, are the rows of a table. */
function arePacked(entries: HelpEntry[]): boolean {
  const [first, last] = [entries[0]?.position?.start.line, entries.at(-1)?.position?.end.line]
  return entries.length > 2 && (last ?? 0) - (first ?? 0) === entries.length - 1
}

/** Whether the name is only a mark such as "a)", "IV)" or "Q:". */
export function isMark(entry: HelpEntry): boolean {
  return /^(?:[QA][.:]|\(?(?:[a-z\d]|[IVX]+)[.)])$/.test(nameOf(entry))
}

function nameOf({ children }: HelpEntry): string {
  return textOf(children.find(({ type }) => type === 'helpSignature'))
}

function hasPhrase(entry: HelpEntry): boolean {
  if (!/^[\p{Lu}\p{Lo}]/u.test(nameOf(entry))) return false
  const words = textOf(helpHead(entry).lines[0])
  if (/^\S*[({_]|^[EW]\d+:/.test(words)) return false
  return (
    /^\p{Lu}\p{Ll}+(?: .*)?[:：]$/u.test(words) ||
    (countWords(words, 2) === 2 && !/\bor\b|\{/.test(words.slice(0, 12)))
  )
}

function isNamed(entry: HelpEntry): boolean {
  return (
    ownTags(entry).some(({ value }) => !/^[EW]\d+$/.test(value)) ||
    entry.children[0]?.type === 'helpTagLine'
  )
}

function termWidth(entry: HelpEntry): number {
  return helpHead(entry).lines.reduce((most, line) => Math.max(most, displayWidth(textOf(line))), 0)
}

/** Whether the source has the description on the term's line. */
function startsBeside({ children }: HelpEntry): boolean {
  const at = children.findLastIndex(({ type }) => type === 'helpSignature')
  const line = children[at]?.position?.end.line
  return line !== undefined && line === children[at + 1]?.position?.start.line
}
