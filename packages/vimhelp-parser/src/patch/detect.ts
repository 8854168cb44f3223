/** Tells a saved patch from a help file by content, since both are often named `.txt`. */
import { diffStart, readDiff } from './diff.ts'
import { findFormat } from './formats/index.ts'
import { type Line, splitLines } from './lines.ts'
import { otherForm } from './other-forms.ts'
import { readSource } from './source.ts'

/** A patch shows itself well within this many characters. */
const headLength = 2 ** 20
const diffSign =
  /@@ -\d|\*{15}\s|diff --|Binary files? |^Subject: |Index: |^[ \t>]{0,80}[\d,]{1,21}[acd][\d,]{1,21}\r?$/m
/** A tag that opens the file or stands apart at a line's end, an example's `>`, or a heading's `~`. */
const helpSign =
  /^\*[^\s*|]{1,200}\*(?:\s|$)|(?:\t| {2})\*[^\s*|]{1,200}\*$|(?:^| )>[a-z\d]*$|\S ~$/
const helpModeline = /\bvim?:.{0,200}\b(?:ft|filetype)=help\b/

export function looksLikePatch(text: string): boolean {
  const head = text.slice(0, headLength)
  if (/^\uFEFF?\*[^\s*|]+\*\s/.test(head)) return false
  if (!diffSign.test(head)) return otherForm(splitLines(head.slice(0, 2 ** 14))) !== undefined
  const { lines, readHunk, hadMargin } = readSource(head)
  const { format, start } = findFormat(lines)
  if (format.name !== 'plain') {
    // The diff of a mail may be encoded, so the format has to bring it out.
    const hasDiff =
      diffStart(lines) < lines.length || format.read(lines.slice(start)).diff.length > 0
    return hasDiff && !hasHelpSign(lines.slice(0, start))
  }
  const first = diffStart(lines)
  if (first === lines.length) return otherForm(lines) !== undefined
  if (hasHelpSign(lines.slice(0, first))) return false
  // A help file's own modeline comes after any diff that it quotes; a patch has it inside a hunk.
  const end = readDiff(lines, readHunk).files.at(-1)?.position?.end.line
  const below = lines.slice(end)
  // Help indents what it quotes, so there any sign of help counts.
  if (hadMargin && hasHelpSign(below)) return false
  return (first === 0 && !hadMargin) || !below.some((line) => helpModeline.test(line.text))
}

function hasHelpSign(lines: readonly Line[]): boolean {
  return lines.some((line) => helpSign.test(line.text))
}
