/** The diff part of a patch: files and their hunks. Text between them is not part of any node. */
import { readContextHunk } from './context-hunk.ts'
import { emptyFile, propertyNotice, readFileHeader } from './file-header.ts'
import type { HunkReading } from './hunk.ts'
import { type Line, span, splitLines, textAt } from './lines.ts'
import type { PatchDamageKind, PatchFile, PatchHunk } from './nodes.ts'
import { readNormalHunk } from './normal-hunk.ts'
import { opensHunk, opensNormalHunk } from './openings.ts'
import { readUnifiedHunk } from './unified-hunk.ts'

export interface Diff {
  files: PatchFile[]
  /** The hunks that show each kind of damage. */
  damage: Map<PatchDamageKind, PatchHunk[]>
}

export type HunkReader = (lines: readonly Line[], index: number) => HunkReading | undefined

/** The files of a bare diff, such as what `git log -p` prints beneath one commit's message. */
export function parseDiff(text: string): PatchFile[] {
  return readDiff(splitLines(text)).files
}

export function readDiff(lines: readonly Line[], readHunk: HunkReader = readAnyHunk): Diff {
  const diff: Diff = { files: [], damage: new Map() }
  let file: PatchFile | undefined
  for (let index = 0; index < lines.length; ) {
    const header = readFileHeader(lines, index)
    const reading = header ? undefined : readHunk(lines, index)
    const next = header?.next ?? reading?.next ?? index + 1
    const position = span(lines[index], lines[next - 1])
    if (header) {
      file = { ...header.file, position }
      diff.files.push(file)
    } else if (reading) {
      if (!file) {
        file = { ...emptyFile(''), position }
        diff.files.push(file)
      }
      // A normal diff of two files never had their names.
      if (!file.path && !opensNormalHunk(lines, index)) reading.damage.push('no-file-names')
      reading.hunk.position = position
      file.children.push(reading.hunk)
      file.position = span(file, reading.hunk)
      for (const kind of reading.damage) {
        const hunks = diff.damage.get(kind) ?? []
        hunks.push(reading.hunk)
        diff.damage.set(kind, hunks)
      }
    } else if (file && textAt(lines, index).startsWith(propertyNotice)) {
      file.properties = true
    } else if (file && !file.path && textAt(lines, index) !== '') {
      // Where files have no headers, only the page's own text stands between them.
      file = undefined
    }
    index = next
  }
  return diff
}

export function readAnyHunk(lines: readonly Line[], index: number): HunkReading | undefined {
  return (
    readUnifiedHunk(lines, index) ?? readContextHunk(lines, index) ?? readNormalHunk(lines, index)
  )
}

/** The index of the first line of the diff, or the number of lines if there is none. */
export function diffStart(lines: readonly Line[], from = 0): number {
  let index = from
  while (index < lines.length && !opensHunk(lines, index) && !readFileHeader(lines, index)) index++
  return index
}
