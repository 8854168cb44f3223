/**
 * Third step of the look-up: reads the part of Vim's pattern language that a subject can reach.
 * A subject cannot hold an alternation, so a pattern is a plain row of pieces.
 */

/** Between `min` and `max` characters, each of which matches the JavaScript class `set`. */
export interface Run {
  set: string
  /** Classes such as `\u` keep their case when the rest of the pattern ignores it. */
  keepsCase?: boolean
  /** The one character that `set` stands for, if it is that simple. */
  literal?: string
  min: number
  max: number
}

export type Piece = Run | 'wordStart' | 'wordEnd' | 'end'

export interface Pattern {
  /** Rows that must all match at one place (`\&`). None where the pattern uses an unread item. */
  rows: Piece[][]
  /** Set by `\c` and `\C`. */
  ignoreCase?: boolean
}

const classes: Record<string, string> = {
  a: 'A-Za-z',
  d: '0-9',
  h: 'A-Za-z_',
  l: 'a-z',
  o: '0-7',
  s: ' \\t',
  u: 'A-Z',
  w: '\\w',
  x: '0-9A-Fa-f',
}

/** Classes that Vim takes from options, at their defaults. The capital leaves out the digits. */
const optionClasses: Record<string, string> = {
  i: '\\w\\xc0-\\xff',
  k: '\\w\\xc0-\\u{10ffff}',
  f: '\\w/.\\-+,#$%~=\\xa0-\\u{10ffff}',
  p: ' -~\\xa0-\\u{10ffff}',
}

const namedClasses: Record<string, string> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  digit: '0-9',
  graph: '!-~',
  lower: '\\p{Ll}',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: '\\p{Lu}',
  xdigit: '0-9A-Fa-f',
}

const controls: Record<string, string> = { b: '\b', e: '\x1b', n: '\n', r: '\r', t: '\t' }
const repeats: Record<string, [min: number, max: number]> = {
  '*': [0, Infinity],
  '\\+': [1, Infinity],
  '\\=': [0, 1],
}

const token = /\\\{-?\d*,?\d*\\?\}|\\%\(|\\[_z].|\\?./suy
const collectionItem = /\[:([a-z]+):\]|(\\[\]^\-\\benrt]|.)(?:-(\\\\|[^\]]))?/suy
/** Valid in Vim and of no use for finding a tag: look-around, positions, other magic levels. */
const unreadItem = /^\\(?:[@%vVM]|zs)/
const invalidItem = /^(?:~|\\[{_z1-9].*)$/s

/** Returns nothing for a pattern that Vim refuses. */
export function parsePattern(source: string): Pattern | undefined {
  let row: Piece[] = []
  const pattern: Pattern = { rows: [row] }
  let depth = 0
  let repeatable = false
  let previous = ''
  for (let at = 0; at < source.length; ) {
    token.lastIndex = at
    const text = token.exec(source)?.[0] ?? ''
    at += text.length
    const repeat = repeats[text] ?? readCount(text)
    const last = row.at(-1)
    let piece: Piece | undefined

    if (repeat) {
      if (previous === '\\)') return { rows: [] }
      if (!repeatable || typeof last !== 'object') return undefined
      row[row.length - 1] = { ...last, literal: undefined, min: repeat[0], max: repeat[1] }
    } else if (text === '\\(' || text === '\\%(') depth++
    else if (text === '\\)') {
      if (--depth < 0) return undefined
    } else if (text === '\\&') {
      row = []
      pattern.rows.push(row)
    } else if (text === '\\c') pattern.ignoreCase = true
    else if (text === '\\C') pattern.ignoreCase ??= false
    else if (text === '$' && at === source.length) piece = 'end'
    else if (text === '[' || text === '\\_[') {
      const collection = readCollection(source, at)
      if (collection === 'invalid') return undefined
      piece = collection ? once(collection.set) : character('[')
      at = collection?.end ?? at
    } else if (text !== '\\m' && text !== '\\ze') {
      piece = readAtom(text)
      if (!piece) return unreadItem.test(text) ? { rows: [] } : undefined
    }

    if (piece) row.push(piece)
    repeatable = piece !== undefined
    previous = text
  }
  return depth === 0 ? pattern : undefined
}

function readCount(text: string): [min: number, max: number] | undefined {
  const [count, from, comma, to] = /^\\\{-?(\d*)(,?)(\d*)\\?\}$/.exec(text) ?? []
  if (!count) return undefined
  const limits = [Number(from), Number((comma ? to : from) || Infinity)]
  return [Math.min(...limits), Math.max(...limits)]
}

function readAtom(text: string): Piece | undefined {
  if (text === '.' || text === '\\_.') return once('[^]')
  if (text === '\\<') return 'wordStart'
  if (text === '\\>') return 'wordEnd'
  const set = /^\\_?[a-z]$/i.test(text) ? classOf(text.slice(-1)) : undefined
  if (set) return { ...once(set), keepsCase: true }
  if (invalidItem.test(text) || unreadItem.test(text)) return undefined
  return character(unescaped(text))
}

function classOf(letter: string): string | undefined {
  const lower = letter.toLowerCase()
  const capital = letter !== lower
  if (classes[lower]) return `[${capital ? '^' : ''}${classes[lower]}]`
  return optionClasses[lower] && `${capital ? '(?!\\d)' : ''}[${optionClasses[lower]}]`
}

/** Reads on from just after a `[`. Without a closing `]` there is no collection. */
function readCollection(
  source: string,
  start: number,
): { set: string; end: number } | 'invalid' | undefined {
  const first = source[start] === '^' ? start + 1 : start
  let members = ''
  let reversed = false
  let at = first
  while (at === first || source[at] !== ']') {
    collectionItem.lastIndex = at
    const [item, name, from = '', to = from] = collectionItem.exec(source) ?? []
    if (item === undefined) return undefined
    const [low, high] = [codeOf(unescaped(from)), codeOf(unescaped(to))]
    reversed ||= low > high
    members += name ? (namedClasses[name] ?? '') : `${escapeCode(low)}-${escapeCode(high)}`
    at += item.length
  }
  return reversed ? 'invalid' : { set: `[${first > start ? '^' : ''}${members}]`, end: at + 1 }
}

function unescaped(text: string): string {
  return text.length > 1 && text[0] === '\\' ? (controls[text.slice(1)] ?? text.slice(1)) : text
}

function once(set: string): Run {
  return { set, min: 1, max: 1 }
}

function character(literal: string): Run {
  return { ...once(escapeCode(codeOf(literal))), literal }
}

function codeOf(text: string): number {
  return text.codePointAt(0) ?? 0
}

function escapeCode(code: number): string {
  return `\\u{${code.toString(16)}}`
}
