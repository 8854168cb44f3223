/** A file's diff in the standard nodes that Markdown and HTML are written from. */
import type { BlockContent, Paragraph } from 'mdast'
import type { Patch, PatchFile, PatchHunk, PatchLine } from './nodes.ts'

const markers = { context: ' ', added: '+', removed: '-', unknown: '' } as const

/** The header in unified form, also for a hunk of a context diff. */
export function hunkHeader({ oldStart, oldCount, newStart, newCount, heading }: PatchHunk): string {
  const range = (start: number, count: number): string =>
    count === 1 ? `${start}` : `${start},${count}`
  const ranges = `@@ -${range(oldStart, oldCount)} +${range(newStart, newCount)} @@`
  return heading ? `${ranges} ${heading}` : ranges
}

export function lineText(line: PatchLine): string {
  const text = markers[line.kind] + line.value
  return line.ending === 'none' ? `${text}\n\\ No newline at end of file` : text
}

/** What happened to the file besides changes to its lines, such as "renamed from a.txt". */
export function fileNotes(file: PatchFile): string[] {
  const modeChanged = file.oldMode && file.newMode && file.oldMode !== file.newMode
  return [
    file.status !== 'modified' && file.status + (file.oldPath ? ` from ${file.oldPath}` : ''),
    file.binary && 'binary',
    file.properties && 'properties changed',
    modeChanged && `mode ${file.oldMode} to ${file.newMode}`,
  ].filter((note) => typeof note === 'string')
}

export function hunkBlock(hunk: PatchHunk): BlockContent {
  // Colouring uncertain text as a diff would present a guess.
  const certain = hunk.children.every((line) => line.kind !== 'unknown')
  const value = [hunkHeader(hunk), ...hunk.children.map(lineText)].join('\n')
  const { data, position } = hunk
  return { type: 'code', lang: certain ? 'diff' : 'text', value, data, position }
}

export function fileHeading(file: PatchFile): BlockContent {
  const notes = fileNotes(file).join(', ')
  return {
    type: 'heading',
    depth: 2,
    children: [
      file.path
        ? { type: 'inlineCode', value: file.path }
        : { type: 'text', value: 'Unnamed file' },
      ...(notes ? [{ type: 'text', value: ` (${notes})` } as const] : []),
    ],
  }
}

/** What a patch holds as data only: who, when, and what the copy has lost. */
export function patchNotes({ info, damage }: Patch): BlockContent[] {
  const paragraph = (value: string): Paragraph => ({
    type: 'paragraph',
    children: [{ type: 'text', value }],
  })
  const byline = [info.author, info.date?.slice(0, 10), info.commit].filter(Boolean).join(', ')
  const notices = damage.map(({ reason }) => paragraph(reason))
  return [
    ...(byline ? [paragraph(byline)] : []),
    ...(notices.length > 0 ? [{ type: 'blockquote' as const, children: notices }] : []),
  ]
}
