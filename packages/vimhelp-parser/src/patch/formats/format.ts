/** What a format tells the parser: where a patch starts, and how it divides into parts. */
import { diffStart } from '../diff.ts'
import { diffstatStart, lastRow, statedChanges } from '../diffstat.ts'
import type { Line } from '../lines.ts'
import type { PatchFormat } from '../nodes.ts'

export interface Parts {
  message: Line[]
  diff: Line[]
  /** The number of changed lines, if the patch has a diffstat. */
  stated?: number | undefined
  /** The diffstat's last file, and how many of its lines changed. */
  lastStated?: { name: string; count: number } | undefined
  /** As written, address and all. */
  author?: string | undefined
  /** ISO 8601. */
  date?: string | undefined
  commit?: string | undefined
  /** A merge or the cover letter of a series is whole without a diff. */
  needsNoDiff?: boolean
}

export interface Format {
  name: PatchFormat
  /** Whether a patch starts at this line. `first` is false once a patch has been found above. */
  opens(lines: readonly Line[], index: number, first: boolean): boolean
  /** Gets the lines of one patch, from the one where it opens. */
  read(lines: readonly Line[]): Parts
}

/** Divides what follows the headers: a message, maybe a diffstat, and the diff. */
export function divideBody(lines: readonly Line[], start = diffStart(lines)): Parts {
  const end = diffstatStart(lines, start)
  return {
    message: lines.slice(0, end),
    diff: lines.slice(start),
    stated: statedChanges(lines.slice(end, start)),
    lastStated: lastRow(lines.slice(end, start)),
  }
}

/** Takes off the four spaces by which git indents a message. */
export function unindent(lines: readonly Line[]): Line[] {
  return lines.map((line) => ({ ...line, text: line.text.replace(/^ {4}/, '') }))
}

/** The first group of `pattern` in the first line that matches it. */
export function findValue(lines: readonly Line[], pattern: RegExp): string | undefined {
  for (const { text } of lines) {
    const match = pattern.exec(text)
    if (match) return match[1]
  }
  return undefined
}
