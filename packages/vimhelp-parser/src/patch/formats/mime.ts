/** As much of MIME as mailed patches use: encoded headers, encoded bodies and attachments. */
import { decodeBytes } from '../bytes.ts'
import { type Line, span, splitLines, textAt } from '../lines.ts'

declare const atob: (data: string) => string

export interface Entity {
  /** By lower-case name; unfolded and decoded. */
  headers: Map<string, Line>
  body: Line[]
}

const deepestMultipart = 8
const headerLine = /^([A-Za-z][\w-]{0,75}):[ \t]*(.*)/s

export function readEntity(lines: readonly Line[]): Entity {
  const headers = new Map<string, Line>()
  let next = 0
  for (let first = lines[0]; first; first = lines[next]) {
    const [, name, value = ''] = headerLine.exec(first.text) ?? []
    if (!name) break
    const pieces = [value]
    while (/^[ \t]+\S/.test(textAt(lines, ++next))) pieces.push(textAt(lines, next).trim())
    const position = span(first, lines[next - 1]) ?? first.position
    const text = decodeWords(pieces.join(' ').trim())
    if (!headers.has(name.toLowerCase()))
      headers.set(name.toLowerCase(), { ...first, text, position })
  }
  // Vim's patch files keep the row of dashes with which a mail draft ends its headers.
  if (/^-*$/.test(textAt(lines, next)) && textAt(lines, next) !== '---') next++
  return { headers, body: lines.slice(next) }
}

/** The decoded lines of the body; of a multipart body, those of each part that is plain text. */
export function bodyText({ headers, body }: Entity, depth = 0): Line[] {
  const type = headers.get('content-type')?.text ?? 'text/plain'
  const boundary = /^multipart\/.*?\bboundary=(?:"([^"]+)"|([^\s;]+))/is.exec(type)
  if (boundary && depth < deepestMultipart) {
    const parts = splitParts(body, `--${boundary[1] ?? boundary[2]}`)
    return parts.flatMap((part) => bodyText(readEntity(part), depth + 1))
  }
  if (depth > 0 && /^(?:text\/html|image\/|application\/(?:pgp|pkcs|x-pkcs))/i.test(type)) return []
  const charset = /\bcharset="?([\w-]+)/i.exec(type)?.[1]
  const encoding = headers.get('content-transfer-encoding')?.text.toLowerCase()
  if (encoding === 'quoted-printable') return decodeQuotedLines(body, charset)
  return encoding === 'base64' ? decodeBase64Lines(body, charset) : body
}

function splitParts(body: readonly Line[], boundary: string): Line[][] {
  const parts: Line[][] = []
  for (const line of body) {
    if (line.text === `${boundary}--`) break
    if (line.text === boundary) parts.push([])
    else parts.at(-1)?.push(line)
  }
  return parts
}

/** RFC 2047. Neighbouring words are joined as bytes, since mailers split them inside a character. */
function decodeWords(text: string): string {
  const word = /=\?([\w-]{1,40})(?:\*[\w-]{1,20})?\?([bq])\?([^?\s]{0,1000})\?=/gi
  const run = new RegExp(`${word.source}(?: ?${word.source}){0,100}`, 'gi')
  return text.replace(run, (words, charset: string) => {
    const pieces = [...words.matchAll(word)].map(([, , encoding = '', data = '']) =>
      encoding.toLowerCase() === 'b' ? fromBase64(data) : fromQuoted(data.replaceAll('_', ' ')),
    )
    return toText(pieces.join(''), charset).replace(/[\r\n]/g, ' ')
  })
}

function decodeQuotedLines(body: readonly Line[], charset: string | undefined): Line[] {
  const decoded: Line[] = []
  let start = 0
  body.forEach((line, index) => {
    if (line.text.endsWith('=') && index < body.length - 1) return
    const pieces = body.slice(start, index).map((piece) => piece.text.slice(0, -1))
    const bytes = fromQuoted(pieces.join('') + line.text)
    // Characters beyond ASCII were decoded with the file, and the escapes around them are bytes.
    const text = /[^\0-\xff]/.test(bytes) ? bytes : toText(bytes, charset)
    const position = span(body[start], line) ?? line.position
    for (const part of splitLines(`${text}\n`)) decoded.push({ ...part, position })
    start = index + 1
  })
  return decoded
}

/** Decoded lines have no place of their own in the source, so each gets that of the whole body. */
function decodeBase64Lines(body: readonly Line[], charset: string | undefined): Line[] {
  const position = span(body[0], body.at(-1))
  if (!position) return []
  const bytes = fromBase64(body.map((line) => line.text).join(''))
  return splitLines(toText(bytes, charset)).map((line) => ({ ...line, position }))
}

// Below, bytes are held in strings, one to a character, which is what `atob` gives.

function fromQuoted(text: string): string {
  return text.replace(/=([\dA-F]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  )
}

function fromBase64(text: string): string {
  const digits = (text.split('=', 1)[0] ?? '').replace(/[^A-Za-z\d+/]/g, '')
  // One digit left over, in a copy that was cut short, is less than a byte.
  return atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits)
}

function toText(bytes: string, charset: string | undefined): string {
  const array = new Uint8Array(bytes.length)
  for (let index = 0; index < bytes.length; index++) array[index] = bytes.charCodeAt(index)
  return decodeBytes(array, charset)
}
