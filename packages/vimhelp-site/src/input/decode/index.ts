/**
 * The one place where bytes become text. It trusts, in this order: a byte-order mark, valid UTF-8,
 * the file's own declaration, the user's `--encoding`, and Windows-1252 where that is plausible.
 */
import { isUtf8 } from 'node:buffer'
import type { VFileMessage } from 'vfile-message'
import { looksLikePatch } from 'vimhelp-parser'
import { FileError, messageAt } from '../../util/faults.ts'
import { helpLanguage } from '../sources/help-names.ts'
import { decoderFor, findDecoder, isUtf8Name, isWideName } from './encodings.ts'
import { isWestern, likelyEncoding } from './guess.ts'
import { decodeByLine, type OddLine } from './lines.ts'
import { declaredEncoding, isBinary, isIso2022, markedEncoding, unmarkedUtf16 } from './marks.ts'
import { unpacked, unpackedName } from './unpack.ts'

export interface Decoded {
  text: string
  /** What the user should know about the choice of encoding. */
  warning?: VFileMessage
}

/** Bytes to text. Throws a `FileError` that names `origin` for what is not text. */
export function decodeText(bytes: Uint8Array, origin: string, encoding?: string): Decoded {
  // A misspelt name is an error even while every file is UTF-8.
  if (encoding !== undefined) decoderFor(encoding)
  const buffer = unpacked(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength), origin)
  const decoded = decode(buffer, origin, encoding)
  return { ...decoded, text: withoutFileMarks(decoded.text) }
}

function decode(bytes: Buffer, origin: string, encoding: string | undefined): Decoded {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes)
  const valid = isUtf8(bytes)
  const named = marked ?? (valid && !bytes.includes(0) ? undefined : encoding)
  const wide = named !== undefined && isWideName(named) ? named : undefined
  const text = wide ? decoderFor(wide)(bytes) : bytes.toString(valid ? 'utf8' : 'latin1')
  if (isBinary(text, valid && !wide)) throw new FileError(origin, 'a binary file, not text')
  if (wide) return withLossesNamed(text, wide)
  if (valid) return { text: isIso2022(text) ? decoderFor('iso-2022-jp')(bytes) : text }
  if (named && isUtf8Name(named)) return withLossesNamed(bytes.toString(), 'UTF-8')
  if (looksLikePatch(text)) return decodePatch(bytes, encoding)
  const declared = decodeAsDeclared(bytes)
  if (declared !== undefined) return { text: declared }
  return encoding ? decodeAsTold(bytes, origin, encoding) : decodeByGuess(bytes, origin)
}

/** Files are often converted and keep their old modeline, so it counts only if it fits. */
function decodeAsDeclared(bytes: Buffer): string | undefined {
  const name = declaredEncoding(bytes)
  const text = name && !isWideName(name) ? findDecoder(name)?.(bytes) : undefined
  return text?.includes('\uFFFD') ? undefined : text
}

function decodeAsTold(bytes: Buffer, origin: string, encoding: string): Decoded {
  const text = decoderFor(encoding)(bytes)
  const line = lineOfLoss(text)
  if (!line) return { text }
  const cure = howToCure(bytes, origin)
  throw new FileError(origin, `line ${line} is neither UTF-8 nor ${encoding}; ${cure}`, line)
}

/** A patch holds lines of many files, or of one before and after a conversion: never refuse it. */
function decodePatch(bytes: Buffer, encoding: string | undefined): Decoded {
  const declared = decodeAsDeclared(bytes) === undefined ? undefined : declaredEncoding(bytes)
  const known = encoding ?? declared
  const { text, odd } = decodeByLine(bytes, decoderFor(known ?? 'latin1'))
  if (known) return withLossesNamed(text, known)
  const doubtful = odd.find(({ kind }) => kind === 'foreign' || kind === 'doubtful')
  return doubtful ? { text, warning: guessWarning(doubtful) } : { text }
}

/** Vim's older manuals quote a line or two of Greek or Farsi; that is no reason to refuse them. */
const toleratedForeignShare = 0.05

function decodeByGuess(bytes: Buffer, origin: string): Decoded {
  const { text, odd, total } = decodeByLine(bytes, decoderFor('latin1'))
  const invalid = odd.filter(({ kind }) => kind !== 'utf-8')
  const notUtf8 = odd.filter(({ kind }) => kind !== 'utf-8' && kind !== 'damaged')
  if (invalid[0] && notUtf8.length * 2 <= odd.length) return { text, warning: damage(invalid[0]) }
  const western = isWestern(helpLanguage(unpackedName(origin)))
  const suspects = notUtf8.filter(({ kind }) => !western || kind !== 'western')
  const [first] = suspects
  if (!first) return { text }
  const isSure = suspects.length > 2 || suspects.some(({ kind }) => kind === 'foreign')
  if (western && !(isSure && suspects.length > total * toleratedForeignShare)) {
    return { text, warning: guessWarning(first) }
  }
  const cause = `line ${first.number} is not UTF-8 and does not look like Latin-1`
  throw new FileError(origin, `${cause}; ${howToCure(bytes, origin)}`, first.number)
}

function damage({ number }: OddLine): VFileMessage {
  const cause = 'has bytes that are not UTF-8, in a file that otherwise is'
  return warningAt(number, `${cause}; they were read as Latin-1. Retype them and save as UTF-8`)
}

function guessWarning({ number }: OddLine): VFileMessage {
  return warningAt(
    number,
    'is not UTF-8 and was read as Latin-1; if that is wrong, give --encoding',
  )
}

function warningAt(line: number, predicate: string): VFileMessage {
  return messageAt(line, 'encoding', `line ${line} ${predicate}`)
}

function howToCure(bytes: Buffer, origin: string): string {
  const likely = likelyEncoding(bytes, helpLanguage(unpackedName(origin)))
  const option = likely ? `--encoding (perhaps ${likely})` : '--encoding'
  return `name its encoding with ${option}, or save it as UTF-8`
}

function withLossesNamed(text: string, encoding: string): Decoded {
  const line = lineOfLoss(text)
  if (!line) return { text }
  return {
    text,
    warning: warningAt(line, `has bytes that are not ${encoding}; they show as \uFFFD`),
  }
}

function lineOfLoss(text: string): number | undefined {
  const at = text.indexOf('\uFFFD')
  return at < 0 ? undefined : text.slice(0, at).split('\n').length
}

/** Drops a byte-order mark and the Ctrl-Z or zeros that end a DOS file; reads old Mac line ends. */
function withoutFileMarks(text: string): string {
  let [start, end] = [0, text.length]
  while (text[start] === '\uFEFF') start++
  while (end > start && (text[end - 1] === '\x1a' || text[end - 1] === '\0')) end--
  const body = text.slice(start, end)
  return body.includes('\n') ? body : body.replaceAll('\r', '\n')
}
