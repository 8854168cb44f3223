/** From the text of a saved patch to the lines that formats and hunk readers work on. */
import { type HunkReader, readAnyHunk } from './diff.ts'
import { countLineEnds, type Line, splitLines } from './lines.ts'
import { withoutMargin } from './margin.ts'
import { hasLostLineEnds, readRunOnHunk, restoreLines } from './run-on.ts'

/** Far above real use, and low enough for the tree to fit in memory. */
const limits = { characters: 128 * 2 ** 20, lines: 2_000_000 }

const colourCode = '\x1b\\[[\\d;]{0,40}[mK]'
/** Codes count as colour only when a header has one, since a diff can be about such codes. */
const colouredHeader = new RegExp(
  `^(?:\\* )?(?:${colourCode}){1,4}(?:diff |commit |@@|--- |\\*\\*\\* |[\\da-f]{7}|\\d+[acd,]\\d)`,
  'm',
)

export interface Source {
  lines: Line[]
  readHunk: HunkReader
  isColoured?: boolean
  /** Whether the patch was indented or quoted. The lines no longer are. */
  hadMargin?: boolean
}

export function readSource(text: string): Source {
  if (hasLostLineEnds(text)) return { lines: restoreLines(text), readHunk: readRunOnHunk }
  const lines = splitLines(text)
  const isColoured = text.includes('\x1b') && colouredHeader.test(text)
  if (isColoured) removeColours(lines)
  const bare = withoutMargin(lines)
  return { lines: bare ?? lines, readHunk: readAnyHunk, isColoured, hadMargin: bare !== undefined }
}

function removeColours(lines: Line[]): void {
  const codes = new RegExp(colourCode, 'g')
  for (const line of lines) {
    const plain = line.text.replace(codes, '')
    // git colours a carriage return too, which puts a code between it and the line feed.
    if (!line.cr && plain.endsWith('\r'))
      Object.assign(line, { text: plain.slice(0, -1), cr: true })
    else line.text = plain
  }
}

/** Why the text is too large to parse, if it is. */
export function excess(text: string): string | undefined {
  if (text.length > limits.characters) {
    return `the patch has ${text.length} characters; the limit is ${limits.characters}`
  }
  const count = countLineEnds(text)
  return count > limits.lines
    ? `the patch has ${count} lines; the limit is ${limits.lines}`
    : undefined
}
