/** The operands of legacy expressions: literals, names, lambdas and groups. */
import { mostArguments } from '../limits.ts'
import { refuse } from '../refusals.ts'
import type { Expression, Name } from './ast.ts'
import { parseExpression, parseLed } from './expression.ts'
import type { Break } from './lines.ts'
import type { Scanner } from './scanner.ts'
import { endsString, quoted, readString } from './strings.ts'

const tokens = [
  ['blob', /0[zZ](?:[\da-fA-F]{2}|\.(?=[\da-fA-F]{2}))*/y],
  ['float', /\d+\.\d+(?:[eE][-+]?\d+)?(?![\w.])/y],
  ['number', /(?:0[xX][\da-fA-F]+|0[bB][01]+|0[oO][0-7]+|\d+)(?![a-zA-Z\d])/y],
  ['register', /@./y],
  ['environment', /\$\w+/y],
] as const

const placeholder = /<(?:[qf]-\w+|line[12]|count|range)>|<bang>[01]/iy

/** Right after a concatenation Vim reads no float: `'v' . 1.5` is `'v15'`. */
export function parseOperand(s: Scanner, afterDot: boolean): Expression {
  const { line } = s
  if (s.char === '"' || s.char === "'") return readString(s)
  if (s.peek(/\$["']/y)) return parseTemplate(s)
  if (s.peek(/[\d@$]/y)) {
    for (const [type, pattern] of tokens) {
      const text = type === 'float' && afterDot ? undefined : s.take(pattern)
      if (text) return { type, line, text }
    }
  }
  const option = s.take(/&(?:[lg]:)?(?:t_\S\S|[a-zA-Z]+)/y)
  if (option) return { type: 'option', line, name: option.slice(1) }
  const text = s.placeholders ? s.take(placeholder) : undefined
  if (text) return { type: 'placeholder', line, text }
  if (s.eat('[')) return { type: 'list', line, ...parseItems(s, ']', () => parseLed(s)) }
  if (s.eat('#{')) return parseDict(s, true)
  if (s.eat('{')) return parseLambda(s) ?? parseDict(s, false)
  if (!s.eat('(')) return parseName(s)
  const inner = parseLed(s)
  if (s.takeSpaced(/,/y)) refuse('tuple', line)
  s.expect(')')
  return { type: 'group', line, inner, close: s.lead(s.at - 1) }
}

export function parseName(s: Scanner): Name {
  const { line } = s
  if (s.placeholders && s.peek(/<args>/iy)) refuse('typed-arguments', line)
  const prefix = s.take(/<SID>/iy) ? 's:' : (s.take(/[gbwtslav]:/y) ?? '')
  const name = s.take(prefix ? /[\w#]*/y : /[a-zA-Z_][\w#]*/y)
  if (s.char === '{') refuse('curly-braces', line)
  if (name === undefined) s.fail('an expression')
  return { type: 'name', line, scope: prefix.slice(0, 1), name }
}

/** Items with commas between them, up to and including the closing bracket. */
export function parseItems<T>(
  s: Scanner,
  closer: string,
  parseItem: () => T,
): { items: T[]; close?: Break; trailingComma: boolean } {
  const items: T[] = []
  let trailingComma = false
  for (s.space(); s.char !== closer; s.space()) {
    if (items.length > 0 && !trailingComma) s.fail(`\`,\` or \`${closer}\``)
    items.push(parseItem())
    trailingComma = s.takeSpaced(/,/y) !== undefined
  }
  const close = s.lead()
  s.at++
  return { items, close, trailingComma }
}

function parseLambda(s: Scanner): Expression | undefined {
  const { at, line } = s
  const params: string[] = []
  do {
    const param = s.takeSpaced(/[a-zA-Z_]\w*|\.\.\./y)
    if (param && param !== '...') params.push(param)
  } while (s.takeSpaced(/,/y))
  if (!s.takeSpaced(/->/y)) {
    s.at = at
    return undefined
  }
  if (params.length > mostArguments) s.fail(`at most ${mostArguments} arguments`)
  const body = parseLed(s)
  s.expect('}')
  return { type: 'lambda', line, params, body }
}

function parseDict(s: Scanner, literal: boolean): Expression {
  const { line } = s
  const { items, close, trailingComma } = parseItems(s, '}', () => {
    const key = parseLed(s, literal ? parseLiteralKey : parseExpression)
    if (s.takeSpaced(/\}/y)) refuse('curly-braces', line)
    s.expect(':')
    return { key, value: parseLed(s) }
  })
  return { type: 'dict', line, entries: items, literal, close, trailingComma }
}

function parseLiteralKey(s: Scanner): Expression {
  const value = s.take(/[\w-]+/y) ?? s.fail('a key')
  return { type: 'string', line: s.line, text: quoted(value), value }
}

/** `$"text {expr}"`. The text between the expressions is kept as written. */
function parseTemplate(s: Scanner): Expression {
  const { line } = s
  const quote = s.text[s.at + 1] ?? ''
  const parts: (string | Expression)[] = []
  s.at += 2
  let from = s.at
  while (!endsString(s, quote)) {
    if (s.take(quote === '"' ? /\{\{|\\./y : /\{\{|''/y)) continue
    if (s.text[s.at++] !== '{') continue
    parts.push(s.text.slice(from, s.at - 1), parseExpression(s))
    s.expect('}')
    from = s.at
  }
  parts.push(s.text.slice(from, s.at++))
  return { type: 'template', line, quote, parts }
}
