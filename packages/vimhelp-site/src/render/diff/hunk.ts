/**
 * One hunk as HTML that serves both layouts. Each run of lines is one cell of a grid, which has one
 * column or two. Line numbers are CSS counters, so they cost no markup and are never copied.
 */
import { hasColumns, type PatchHunk, type PatchLine } from 'vimhelp-parser'
import type { DiffLink } from '../../site/model/index.ts'
import { elementHtml } from '../html.ts'
import { type Block, blocksOf } from './blocks.ts'
import type { HelpReading } from './help-styles.ts'
import { linkHtml, markUp, type Style } from './markup.ts'
import { markWords, type Range } from './word-diff.ts'

export interface HunkInput {
  hunk: PatchHunk
  /** The id of its file; safe in a URL and in an attribute. */
  fileId: string
  /** The file's lines that have an id already: the hunks of a broken patch may overlap. */
  taken: Set<number>
  readings: Map<PatchLine, HelpReading> | undefined
  place: DiffLink | undefined
}

const elements = { context: 'p', unknown: 'p', added: 'ins', removed: 'del' } as const
const lineClasses = {
  text: '',
  heading: 'head',
  rule: 'dim',
  modeline: 'dim',
  example: '',
} as const

export function hunkHtml(input: HunkInput): string {
  const { hunk } = input
  const numbered = hunk.children.some((line) => line.oldLine ?? line.newLine)
  const style = numbered ? `counter-reset:o ${hunk.oldStart - 1} n ${hunk.newStart - 1}` : undefined
  const cells = blocksOf(hunk.children).map((block) => blockHtml(block, input))
  // A narrow screen wraps prose, but scrolls columns, and the keyboard must be able to do that too.
  const scrolls = hunk.children.some(({ kind, value }) => kind !== 'unknown' && hasColumns(value))
  const properties = { class: 'lines', tabIndex: scrolls ? 0 : undefined, style }
  const lines = elementHtml('div', properties, cells.join(''))
  return elementHtml('div', { class: 'hunk', dataStep: true }, headerHtml(input) + lines)
}

function headerHtml({ hunk, fileId, place }: HunkInput): string {
  const changed = hunk.children.find((line) => line.kind !== 'context')
  const target = changed && lineId(fileId, changed)
  const [start, count] =
    hunk.newCount > 0 ? [hunk.newStart, hunk.newCount] : [hunk.oldStart, hunk.oldCount]
  const range = count > 1 ? `Lines ${start}–${start + count - 1}` : `Line ${start}`
  const asSaved = hunk.children.some((line) => line.kind === 'unknown') ? ', as saved' : ''
  const lines = target ? elementHtml('a', { href: `#${target}` }, range) : range
  const name = place ? `${elementHtml('b', {}, linkHtml(place))} ` : ''
  return elementHtml('h3', {}, name + elementHtml('small', {}, lines + asSaved))
}

function blockHtml(block: Block, input: HunkInput): string {
  const cell = (name: string, lines: PatchLine[], marks?: Range[][]): string =>
    elementHtml(
      'div',
      { class: name },
      // `join` makes one string. With `+`, a long page would hold each piece until it is written.
      lines.map((line, at) => lineHtml(line, input, marks?.[at])).join(''),
    )
  if (block.kind !== 'change') return cell(block.kind === 'context' ? 'both' : 'saved', block.lines)
  const { removed, added } = block
  const values = (lines: PatchLine[]): string[] => lines.map((line) => line.value)
  const marks =
    removed.length > 0 && added.length > 0 ? markWords(values(removed), values(added)) : undefined
  return cell('old', removed, marks?.removed) + cell('new', added, marks?.added)
}

/** `marks` is absent where words were not compared, and empty for a line whose words all stay. */
function lineHtml(line: PatchLine, input: HunkInput, marks: Range[] | undefined): string {
  const reading = input.readings?.get(line)
  // A link with no text beside it has to be a full-size target, which makes its line taller. That
  // would spoil the shape of code, and an `endif` is no loss as a link.
  const lone = reading !== undefined && isOnlyLinks(line.value, reading.styles)
  const unlinked = lone && reading.kind === 'example'
  const styles = unlinked ? reading.styles.map(({ url, ...style }) => style) : reading?.styles
  let classes = lone && !unlinked ? ' lone' : ''
  if (reading && lineClasses[reading.kind]) classes += ` ${lineClasses[reading.kind]}`
  if (marks?.length === 0 && line.value.trim() !== '') classes += ' kept'
  if (line.ending) classes += ` end-${line.ending}`
  // In a merge, only the first parent's lines count toward the old numbers.
  if (line.markers) classes += line.oldLine === undefined ? ' other-parent' : ' first-parent'
  // Not `elementHtml`, since no attribute here needs escaping and this runs a million times.
  const attributes = (classes && ` class="${classes.slice(1)}"`) + idAttribute(line, input)
  const name = elements[line.kind]
  return `<${name}${attributes}>${markUp(line.value, styles, marks)}</${name}>`
}

function idAttribute(line: PatchLine, { fileId, taken }: HunkInput): string {
  const key = line.newLine ?? (line.oldLine === undefined ? undefined : -1 - line.oldLine)
  if (key === undefined || taken.has(key)) return ''
  taken.add(key)
  return ` id="${lineId(fileId, line)}"`
}

function isOnlyLinks(text: string, styles: Style[]): boolean {
  let at = 0
  for (const { start, end, url } of styles) {
    if (url === undefined || text.slice(at, start).trim() !== '') return false
    at = end
  }
  return at > 0 && text.slice(at).trim() === ''
}

/** `eval.txt:97` on the new side, `eval.txt:-97` for a removed line. */
function lineId(fileId: string, { oldLine, newLine }: PatchLine): string | undefined {
  if (newLine !== undefined) return `${fileId}:${newLine}`
  return oldLine === undefined ? undefined : `${fileId}:-${oldLine}`
}
