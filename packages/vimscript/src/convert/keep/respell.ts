/**
 * In a Vim9 file Vim reads a `:function` as `:scriptversion 4`: a single dot joins nothing, `010`
 * is ten and `count` is no `v:count`. Kept script gets the new spelling where its text shows what
 * is meant, and else `:legacy` before the command, which brings the old rules back.
 */
import { stringCallbacks } from '../syntax/callbacks.ts'
import { unprefixedVimVariables } from '../vim/variables.ts'
import { type RawCommand, splitText } from './commands.ts'
import { type Dot, lambdaArguments, type Names, namesIn, readDots } from './dots.ts'
import { adjoins, endsOperand, pairBrackets, type Token } from './tokens.ts'

/** Text to insert, by the offset before which it goes. */
export type Insertions = Map<number, string>

export interface Respelling {
  insertions: Insertions
  /** Has a `:legacy execute`, under which Vim reads all that runs as legacy script. */
  sticky?: boolean
  /** Runs script that the text does not show, under the new rules. */
  unseen?: boolean
}

export interface Surroundings {
  names: Names
  /** A ready-made command may be one that needs the old rules. */
  oldCommands?: boolean
  /** The commands were outside any function, so a name with no prefix is global. */
  global?: boolean
  /** How many strings are open around here. */
  depth?: number
}

/** Stands for a computed part of a string. */
const computed = '_'
const deepestString = 4
const evaluators = new Map([
  ...[...stringCallbacks].map(([name, { argument }]) => [name, argument] as const),
  ...Object.entries({ eval: 0, execute: 0, win_execute: 1, foreach: 1, readdir: 1 }),
])

/** Whether a command, given as text, means something else under the new rules. */
export function needsOldRules(text: string): boolean {
  const commands = splitText(text)
  return respell(commands, { names: namesIn(commands) }).insertions.size > 0
}

export function respell(commands: RawCommand[], around: Surroundings): Respelling {
  const into: Respelling = { insertions: new Map() }
  for (const command of commands) respellCommand(command, around, into)
  return into
}

function respellCommand(command: RawCommand, outer: Surroundings, into: Respelling): void {
  const { tokens, name, later, start, body } = command
  const global = outer.global && !later
  for (const inner of body) respellCommand(inner, { ...outer, global }, into)
  const dots = readDots(command, outer.names)
  // The arguments of a function or a lambda may have any name.
  const declared = name === 'function' ? tokens : lambdaArguments(tokens)
  const known = new Set([computed, computed.repeat(2), ...declared.map(({ text }) => text)])
  respellTokens(tokens, dots, known, global ? 'g:' : '', into.insertions)
  const templated = tokens.some(({ text }) => /^\$['"].*\{.*\./.test(text))
  let needsLegacy = templated || [...dots.values()].includes('unsure')
  let runs = name === 'execute'
  // In the body of a function that the strings define, a name with no prefix is local.
  const defines = tokens.some(({ text }) => /^['"]\s*fu\w*!? /.test(text))
  const around = defines ? { ...outer, global: false } : outer
  if (runs) needsLegacy = !respellString(tokens, dots, '', around, into) || needsLegacy
  if (runs) markComputed(tokens, 0, into)
  // A command may also be an item of a list, or one of two to choose from.
  for (const [index, token] of runs ? tokens.entries() : []) {
    const isApart = /^[[(,?:]$/.test(tokens[index - 1]?.text ?? '')
    if (!isApart || !/^['"]\s*(?:let|call|return|echo\w*|if) /.test(token.text)) continue
    respellString([token], dots, '', around, into)
    markComputed(tokens, index, into)
  }
  for (const [callee, argument] of evaluatedArguments(tokens, dots)) {
    const isCommand = callee.endsWith('execute')
    runs ||= isCommand
    const lead = isCommand ? '' : 'eval '
    const skipped = callee === 'substitute' ? 2 : 0
    if (!respellString(argument, new Map(), lead, around, into, skipped)) needsLegacy = true
  }
  if (!needsLegacy || name === 'function') return
  // No modifier reaches an expression that is only read later.
  if (later) {
    into.unseen = true
    return
  }
  into.insertions.set(start, `legacy ${into.insertions.get(start) ?? ''}`)
  into.sticky ||= runs
}

/** In `'return ' . text` the expression comes from elsewhere, and is spelt by the old rules. */
function markComputed(tokens: Token[], index: number, into: Respelling): void {
  const [token, next] = [tokens[index], tokens[index + 1]]
  const [, lead] = /^(['"]\s*)(?:return\b.*|let [\w:.]+ ?= *['"])$/.exec(token?.text ?? '') ?? []
  const goesOn = next !== undefined && !/^[,:)\]]$/.test(next.text)
  if (token && lead && goesOn) into.insertions.set(token.at + lead.length, 'legacy ')
}

function respellTokens(
  tokens: Token[],
  dots: Map<number, Dot>,
  declared: Set<string>,
  scope: string,
  insertions: Insertions,
): void {
  const hasLiteralKeys = tokens.some(({ text }) => text === '#')
  for (const [index, token] of tokens.entries()) {
    const { kind, text, at } = token
    if (dots.get(index) === 'joins') insertions.set(at, '.')
    if ((dots.get(index - 1) ?? 'joins') !== 'joins') continue
    const isKey = tokens[index + 1]?.text === ':' && /^[{,]$/.test(tokens[index - 1]?.text ?? '')
    if (isKey && hasLiteralKeys) continue
    if (kind === 'number' && /^0+[1-7][0-7]+$/.test(text)) insertions.set(at + 1, 'o')
    // A quote after digits would be a separator inside the number.
    if (
      kind === 'number' &&
      tokens[index + 1]?.text.startsWith("'") &&
      adjoins(token, tokens[index + 1])
    )
      insertions.set(at + text.length, ' ')
    const isBare = kind === 'name' && /^\w+$/.test(text) && !declared.has(text)
    const endsCurly = tokens[index - 1]?.text === '}' && adjoins(tokens[index - 1], token)
    const prefix = unprefixedVimVariables.has(text) ? 'v:' : scope
    if (prefix && isBare && !endsCurly && tokens[index + 1]?.text !== '(')
      insertions.set(at, prefix)
  }
}

/** The arguments that builtins read as script, unless they are plainly functions or data. */
function evaluatedArguments(tokens: Token[], dots: Map<number, Dot>): [string, Token[]][] {
  const partners = pairBrackets(tokens)
  return tokens.flatMap(({ text }, index): [string, Token[]][] => {
    const position = evaluators.get(text)
    const close = tokens[index + 1]?.text === '(' ? partners.get(index + 1) : undefined
    if (position === undefined || !close || dots.get(index - 1) === 'member') return []
    const args: Token[][] = tokens[index - 1]?.text === '->' ? [[], []] : [[]]
    for (let at = index + 2; at < close; at++) {
      const end = Math.max(partners.get(at) ?? at, at)
      if (tokens[at]?.text === ',') args.push([])
      else for (const token of tokens.slice(at, end + 1)) args.at(-1)?.push(token)
      at = end
    }
    const first = args[position]?.[0]?.text ?? ''
    // A replacement that starts with no string may turn out to start with `\=`.
    const isScript =
      text === 'substitute' && /^['"]/.test(first)
        ? /^(?:'|"\\)\\=/.test(first)
        : !/^(?:\{|func(?:tion|ref))$/.test(first)
    return args[position] && isScript ? [[text, args[position]]] : []
  })
}

/**
 * Respells the script that an expression spells out in its strings. False if the old rules are
 * needed all the same. `lead` makes a command of an expression, of which `skipped` characters go.
 */
function respellString(
  tokens: Token[],
  dots: Map<number, Dot>,
  lead: string,
  around: Surroundings,
  into: Respelling,
  skipped = 0,
): boolean {
  const depth = (around.depth ?? 0) + 1
  const { text, offsets, whole } = sketchOf(tokens, dots)
  if (depth > deepestString || (lead && !whole)) return false
  const commands = splitText(lead + text.slice(skipped).replaceAll('\n', '|'))
  const names = namesIn(commands)
  for (const name of [...around.names.variables, computed, computed.repeat(2)])
    names.variables.add(name)
  const inner = respell(commands, { ...around, names, depth })
  const [first] = commands
  if (lead && first && inner.insertions.has(first.start)) return false
  for (const [at, added] of inner.insertions) {
    const offset = offsets[at - lead.length + skipped]
    if (offset === undefined) return false
    into.insertions.set(offset, added)
  }
  const readyMade = commands.some(({ name, text: command }) => !name && command.includes(computed))
  const evaluates = commands.some((command) => command.tokens.some(({ text }) => /^_+$/.test(text)))
  into.unseen ||= readyMade || evaluates || inner.unseen
  into.sticky ||= inner.sticky
  return !(readyMade && around.oldCommands)
}

/** The text that an expression makes, with the source offset of each character that it shows. */
function sketchOf(expression: Token[], dots: Map<number, Dot>) {
  // Of a call of printf() the format tells most.
  const formats = expression[0]?.text === 'printf' && expression[2]?.kind === 'string'
  const comma = expression.findIndex(({ text }) => text === ',')
  const tokens = formats ? expression.slice(2, comma) : expression
  const partners = pairBrackets(tokens)
  const offsets: (number | undefined)[] = []
  let text = ''
  let whole = tokens.length > 0 && !formats
  const add = (char: string, at?: number): void => {
    text += char
    offsets.push(at)
  }
  for (let index = 0; index < tokens.length; index++) {
    const [last, token] = [tokens[index - 1], tokens[index]]
    if (!token || token.text === '..' || (token.text === '.' && dots.get(index) !== 'member'))
      continue
    if (last && endsOperand(last) && token.kind !== 'operator') add(' ')
    if (!/^['"]/.test(token.text) || token.kind !== 'string') {
      if (!text.endsWith(computed) || offsets.at(-1) !== undefined) add(computed)
      index = Math.max(partners.get(index) ?? index, index)
      whole = false
      continue
    }
    const pieces = token.text[0] === "'" ? /''|./gs : /\\<[^<>\s"]{1,30}>|\\.|./gs
    for (const { 0: piece, index: at } of token.text.slice(1, -1).matchAll(pieces)) {
      add(piece === '\\n' ? '\n' : (piece.at(-1) ?? ''), token.at + 1 + at)
    }
  }
  return { text: formats ? text.replace(/%[sd]/g, computed.repeat(2)) : text, offsets, whole }
}
