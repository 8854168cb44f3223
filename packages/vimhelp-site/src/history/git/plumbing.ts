/** What every question about history has in common: how git is asked, and how its bytes are read. */
import { isUtf8 } from 'node:buffer'
import iconv from 'iconv-lite'

/**
 * History uses plumbing commands only. They ignore the settings that shape `git log` and
 * `git diff`; the few that they do read are fixed here or by a flag.
 */
export const plumbing: string[] = [
  '--no-replace-objects',
  ...['-c', 'diff.suppressBlankEmpty=false'],
]

/** UTF-8, except for the lines that are not: one diff can hold both sides of a conversion. */
export function decodeLines(bytes: Buffer, encoding = 'windows-1252'): string {
  if (isUtf8(bytes)) return bytes.toString()
  const legacy = iconv.encodingExists(encoding) && !/^u(tf|cs)/i.test(encoding)
  return splitBefore(bytes, '')
    .map((line) =>
      isUtf8(line) ? line.toString() : iconv.decode(line, legacy ? encoding : 'windows-1252'),
    )
    .join('')
}

/** Cuts `bytes` before each line that starts with `opening`. */
export function splitBefore(bytes: Buffer, opening: string): Buffer[] {
  const parts: Buffer[] = []
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(`\n${opening}`, start) + 1 || bytes.length
    parts.push(bytes.subarray(start, end))
    start = end
  }
  return parts
}
