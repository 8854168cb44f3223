/** Finds the inline constructs of a line. Each rule looks at a character once, or nearly. */
import { tagEnd } from './markers.ts'

export type TokenType =
  | 'helpTag'
  | 'helpLink'
  | 'inlineCode'
  | 'helpOption'
  | 'helpKey'
  | 'helpArgument'
  | 'helpFunction'
  | 'helpError'
  | 'link'

export interface Token {
  type: TokenType
  start: number
  end: number
}

/**
 * `vim` is exactly what Vim highlights. `columns` takes fewer bars for links, and `prose`, which is
 * reflowed, may also hide markers that Vim shows. A `literal` line has only tags.
 */
export type Reading = 'vim' | 'columns' | 'prose' | 'literal'

/** Tried at `at`; a token may start earlier, but not before `from`. */
type Rule = (text: string, at: number, from: number, reading: Reading) => Token | undefined

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : -1
}

function token(type: TokenType, start: number, end: number): Token | undefined {
  return end < 0 ? undefined : { type, start, end }
}

function shape(type: TokenType, pattern: RegExp): Rule {
  return (text, at) => token(type, at, endOf(pattern, text, at))
}

const tag: Rule = (text, at) => token('helpTag', at, tagEnd(text, at))

// Not links: an escaped bar, `|||`, the edge of a drawn box and the sample modeline `:|vim:|`.
const bars = /(?<!\\|:\|vim:)\|(?![-+=_]{4,}\||(?<=:\|)vim:\|)[^ \t|*"]+(?<!===)\|/y

/** In `string|number|nil` the bars part alternatives: words touch them on both sides. */
const link: Rule = (text, at, _from, reading) => {
  const end = endOf(bars, text, at)
  const isUnion =
    /[\w\])>?}]['"]?$/.test(text.slice(Math.max(0, at - 2), at)) &&
    /[\w'"{]/.test(text.charAt(end)) &&
    text[at + 1] !== '<'
  // The walls of a box may stand around a word in another script, which is no link to Vim.
  const isWall = reading === 'columns' && end > 0 && /[\u3000-\uffff]/.test(text.slice(at, end))
  return (isUnion || isWall) && reading !== 'vim' ? undefined : token('helpLink', at, end)
}

const word = /`[^` \t]+`/y
const phrase = /(?<![a-z"[])`[^`]+`(?=[^a-z\t."']|[.?!]?$)/y
const phraseInProse = /(?<![^\s(])`[^` \t][^`]*(?<![ \t])`(?!\w)/y

/** A tag is one wherever it stands, so it wins over backticks around its start. */
function startsTag(text: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (text[at] === '*' && tagEnd(text, at) >= 0) return true
  return false
}

const code: Rule = (text, at, _from, reading) => {
  let end = endOf(word, text, at)
  if (end >= 0) return token('inlineCode', at, end)
  end = endOf(phrase, text, at)
  if (end < 0 && reading === 'prose') end = endOf(phraseInProse, text, at)
  return end < 0 || startsTag(text, at, end) ? undefined : token('inlineCode', at, end)
}

const nameCharacter = /[\w#:.]/
const nameStart = /[A-Za-z_]/

const call: Rule = (text, at, from) => {
  if (text[at + 1] !== ')' || !/\w/.test(text.charAt(at - 1))) return undefined
  let start = at
  while (start > from && nameCharacter.test(text.charAt(start - 1))) start--
  while (start < at && !nameStart.test(text.charAt(start))) start++
  return start < at ? token('helpFunction', start, at + 2) : undefined
}

const address = /[\w[][^\s<>"'{}|`\u3000-\u303f\uff00-\uffef]*/y
const schemes = ['https', 'http', 'ftp']

const url: Rule = (text, at, from) => {
  const slashes = text.startsWith('//', at + 1)
  const scheme = slashes ? schemes.find((name) => text.endsWith(name, at)) : 'mailto'
  if (!scheme || !text.endsWith(scheme, at)) return undefined
  return urlFrom(text, at - scheme.length, at + (slashes ? 3 : 1), from)
}

const bareHost: Rule = (text, at, from) =>
  text.endsWith('www', at) && !/[/@.]/.test(text.charAt(at - 4))
    ? urlFrom(text, at - 3, at + 1, from)
    : undefined

/** A URL ends before closing punctuation, but keeps the brackets that it opened itself. */
function urlFrom(text: string, start: number, host: number, from: number): Token | undefined {
  if (start < from || /\w/.test(text.charAt(start - 1))) return undefined
  const limit = endOf(address, text, host)
  let end = host + 1
  let open = 0
  for (let at = host; at < limit && open >= 0; at++) {
    const character = text.charAt(at)
    if (character === '(' || character === '[') open++
    else if (character === ')' || character === ']') open--
    if (open >= 0 && !'.,;:!?*~(['.includes(character)) end = at + 1
  }
  return limit < 0 ? undefined : token('link', start, end)
}

const optional = new RegExp(
  [
    // Bracketed words of Vim's messages are no arguments.
    String.raw`(?<![^ \t])\[(?!(?:readonly|fifo|socket|converted|crypted)\])[-\w^]{2,}\]`,
    // After a letter, brackets hold the rest of a command's name: `vim9[cmd]`.
    String.raw`(?<!\w)\[(?:N|range|line|count|offset|cmd|[-+]?num|\+cmd|\+\+[a-z]+|arg|arguments|ident|addr|group)\]`,
  ].join('|'),
  'y',
)

const argument = shape('helpArgument', /\{[-\p{L}\d_'"*+/:%#=[\]<>.,]+\}/uy)
const optionalArgument = shape('helpArgument', /\{\w+\?\}/y)

/** Generators of Lua's help write `{name?}`, which Vim does not colour. */
const braces: Rule = (text, at, from, reading) =>
  argument(text, at, from, reading) ??
  (reading === 'prose' ? optionalArgument(text, at, from, reading) : undefined)

const errorNumber = shape('helpError', /(?<![\w-])[EW]\d{2,4}(?!\w)/y)

/** The rule that each character can start or, for calls and URLs, give away. */
const rules: Record<string, Rule> = {
  '*': tag,
  '|': link,
  '`': code,
  "'": shape('helpOption', /(?<![A-Za-z])'(?!ab')(?:[a-z]{2,}|t_[!-~]{2})'/y),
  '{': braces,
  '[': shape('helpArgument', optional),
  // `list<string>` is a type and `<--->` an arrow.
  '<': shape(
    'helpKey',
    /(?!(?<=list|dict|tuple|object)<[a-z])<(?:(?:[SCMAD]-){1,3}[!-~]|(?!-+>)[-\w]+|buffer=\w+)>/y,
  ),
  C: shape(
    'helpKey',
    /CTRL-(?:SHIFT-)?(?:\{char\}|<[A-Za-z]+>|(?:[A-Z][a-z]{1,8}){1,2}|F\d\d?|\S)/uy,
  ),
  E: errorNumber,
  W: errorNumber,
  '(': call,
  ':': url,
  '.': bareHost,
}

// The characters of `rules`, with a look around the common ones, so that plain text is passed fast.
const trigger = /[*|`'{[<]|C(?=TRL-)|[EW](?=\d)|\((?=\))|:(?=\/\/|(?<=mailto:))|\.(?<=www\.)/g

/** The first token that lies wholly between the offsets `from` and `to` of a line. */
export function nextToken(
  text: string,
  from: number,
  to: number,
  reading: Reading,
): Token | undefined {
  trigger.lastIndex = from
  while (trigger.test(text) && trigger.lastIndex <= to) {
    const at = trigger.lastIndex - 1
    const rule = rules[text.charAt(at)]
    if (reading === 'literal' && rule !== tag) continue
    const found = rule?.(text, at, from, reading)
    if (found && found.end <= to) return found
  }
  return undefined
}
