/** Decodes a file that its user can save again: a config, or a file that the config names. */
import { isUtf8 } from 'node:buffer'
import { looksLikePatch } from 'vimhelp-parser'
import { FileError } from '../../util/faults.ts'
import { decodeText } from './index.ts'
import { markedEncoding, unmarkedUtf16 } from './marks.ts'

/**
 * Such a file has a few words, too few to tell code pages apart, and they end up on every page.
 * So one that is not Unicode is never read in silence, and a doubtful one is not read at all.
 */
export function decodeOwnFile(
  bytes: Buffer,
  origin: string,
  notice: (message: string) => void,
  encoding?: string,
): string {
  const { text, warning } = decodeText(bytes, origin, encoding)
  // A patch holds other files' lines, and saving it again would change them.
  if (looksLikePatch(text)) return text
  if (warning) {
    throw new FileError(
      origin,
      `line ${warning.line} is not UTF-8; save the file as UTF-8`,
      warning.line,
    )
  }
  if (!isUtf8(bytes) && !markedEncoding(bytes) && !unmarkedUtf16(bytes)) {
    const lines = text.split('\n')
    const at = lines.findIndex((line) => /\P{ASCII}/u.test(line))
    const word = /[^\s"]{0,20}\P{ASCII}[^\s"]{0,20}/u.exec(lines[at] ?? '')?.[0]
    notice(
      `${origin}: line ${at + 1} is not UTF-8 and was read as ${encoding ?? 'Latin-1'} ("${word}"); if that is wrong, save the file as UTF-8`,
    )
  }
  return text
}
