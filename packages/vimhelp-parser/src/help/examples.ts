/** Examples: the `code` node, and the warning about tags that an example hides from Vim. */
import type { Code } from 'mdast'
import type { VFile } from 'vfile'
import { restorePoint } from './clean.ts'
import { eachTag } from './markers.ts'
import { pointAt, type Row, spanOf } from './rows.ts'
import { Ruler } from './width.ts'

/** An example row as Vim shows it, less `margin` columns. */
export function exampleText(row: Row, margin: number): string {
  if (row.from === row.to) return ''
  const text = row.text.slice(row.from, row.to)
  const shown = text.includes('\t') ? new Ruler(row.tabstop, row.indent).show(text) : text
  return ' '.repeat(row.indent - margin) + shown
}

/** The node for one example's rows; none if they are all empty. */
export function exampleNode(rows: Row[]): Code | undefined {
  const filled = rows.filter((row) => row.from < row.to)
  const [first] = filled
  const last = filled.at(-1)
  if (!first || !last) return undefined
  const margin = filled.reduce((least, row) => Math.min(least, row.indent), first.indent)
  const value = rows
    .slice(rows.indexOf(first), rows.lastIndexOf(last) + 1)
    .map((row) => exampleText(row, margin))
    .join('\n')
  return {
    type: 'code',
    lang: first.lang || null,
    meta: null,
    value,
    position: spanOf(first, last),
  }
}

/** Stars in code are mostly patterns and comments. A tag has a name that starts like one. */
const plausibleName = /^[:'<+-]?\p{L}[^/\\]+$/u
/** The first line of a help file, perhaps numbered: the example shows one, with tags of its own. */
const helpFileTitle = /^[\s\d]+\*[\w.-]+\.txt\*\s+\S/
/** From this column on, a starred word that stands alone is right-aligned like a tag. */
const tagColumn = 24

/**
 * Warns of what was meant as a tag but lies in an example that was left open. It must be set off
 * as tags are, or be linked to from this file, and must not be defined elsewhere in the file.
 */
export function reportSwallowedTags(rows: Row[], dropped: number[], file: VFile): void {
  let known: { tags: Set<string>; links: Set<string> } | undefined
  let inSample = false
  for (const row of rows) {
    if (row.role !== 'example') inSample = false
    if (row.role !== 'example' || !row.text.includes('*')) continue
    inSample ||= helpFileTitle.test(row.text)
    if (inSample) continue
    let setOff = false
    let previousEnd = -1
    eachTag(row.text, (start, end) => {
      const name = row.text.slice(start + 1, end - 1)
      if (start !== previousEnd + 1) setOff = isSetOff(row, start)
      previousEnd = end
      if (!plausibleName.test(name)) return
      known ??= namesIn(rows)
      if (known.tags.has(name) || !(setOff || known.links.has(name))) return
      const reason = `*${name}* is inside an example, so it is no tag; end the example with "<" in the first column`
      const place = {
        start: restorePoint(pointAt(row, start), dropped, 'start'),
        end: restorePoint(pointAt(row, end), dropped, 'end'),
      }
      file.message(reason, { place, ruleId: 'swallowed-tag', source: 'vimhelp' }).actual = name
    })
  }
}

function isSetOff(row: Row, start: number): boolean {
  if (row.text[row.to - 1] !== '*') return false
  if (start === row.from)
    return row.indent >= tagColumn || !/\s/.test(row.text.slice(start, row.to))
  return row.text[start - 1] === '\t' || row.text.endsWith('  ', start)
}

function namesIn(rows: Row[]): { tags: Set<string>; links: Set<string> } {
  const tags = new Set<string>()
  const links = new Set<string>()
  for (const { role, text } of rows) {
    if (role === 'example') continue
    eachTag(text, (start, end) => tags.add(text.slice(start + 1, end - 1)))
    if (text.includes('|')) for (const part of text.split('|').slice(1, -1)) links.add(part)
  }
  return { tags, links }
}
