/** One statement: Vim9 script first tells an expression or an assignment from a command. */
import { skipPattern } from '../../convert/syntax/extent.ts'
import { modifiers } from '../../convert/vim/commands.ts'
import { builtins } from '../../convert/vim/functions.ts'
import { fullCommandName } from '../../language/commands.ts'
import { refusalFor, refuse } from '../refusals.ts'
import type { Expression, Head, Keyword, Statement } from './ast.ts'
import { parseAssigned, parseDeclaration, parseDef, parseLegacyFunction } from './declaration.ts'
import { parseExCommand } from './ex-command.ts'
import { parseExpression, parsePostfix } from './expression.ts'
import { holes, name as namePattern } from './operand.ts'
import { skipTo } from './parse.ts'
import type { Reader } from './reader.ts'
import { parseBinding, parseTargets, parseType } from './signature.ts'

const assigns = /[ \t]+(?:(?:[-+*/%]|\.\.)?=(?!\S)|=<<)/y
const bare = /^(?:else|end(?:if|while|for|try)|try|finally|break|continue|finish)$/
const takesOne = /^(?:if|elseif|while|throw|defer)$/
const takesMany = /^(?:echo(?:n|msg|err|console|window)?|execute)$/

export function parseStatement(r: Reader, head: Head): Statement {
  r.space()
  if (r.atLineEnd) return { ...head, is: 'empty' }
  const brace = r.take(/\{(?=[ \t]*$|[ \t]+#)|\}/y)
  if (brace) return { ...head, is: 'keyword', name: brace, typed: brace, values: [] }
  for (;;) {
    const colon = r.take(/[ \t]*:[ \t:]*/y) !== undefined
    if (startsExpression(r, colon)) return parseExpressionStatement(r, head)
    const range = colon || r.peek(/<(?:line1|count)>/y) ? takeRange(r) : ''
    const from = r.at
    const word = r.take(/<mods>|[A-Z][a-zA-Z\d]*|(?:py(?:thon)?3|vim9)[a-z]*|[a-zA-Z]+|[!&<=>@~*]/y)
    const name = (word && fullCommandName(word)) ?? word ?? ''
    const modifies = modifiers.has(name) || name === 'vim9cmd' || name === '<mods>'
    if (!modifies || !r.peek(/!?[ \t]+[^ \t|#]/y)) {
      return parseCommand(r, { ...head, prefix: head.prefix + range }, name, from)
    }
    r.take(/!?[ \t]+/y)
    if (name !== 'vim9cmd') head.prefix += range + r.text.slice(from, r.at)
  }
}

function startsExpression(r: Reader, colon: boolean): boolean {
  if (!colon && r.peek(/[[({'"]|\$['"\w]|&[\w\uE000-\uE0FF]|@.|\+\+|--|-?\d[\w.]*[ \t]*->/y))
    return true
  const from = r.at
  const word = r.take(namePattern)
  if (!word) return false
  const command = fullCommandName(word) !== undefined
  const variable = r.state.declared.has(word) || word.includes(':') || !command
  const found =
    !(colon && command) &&
    ((r.char === '(' && (variable || builtins.has(word))) ||
      r.sees(/->/y) ||
      r.peek(/(?:\.\w+)+[ \t]+\S?\S?=[ \t]/y) !== undefined ||
      (variable && (r.peek(/\[|\.\w/y) ?? r.peek(assigns)) !== undefined))
  r.at = from
  return found
}

function takeRange(r: Reader): string {
  const from = r.at
  for (;;) {
    if (r.char === '/' || r.char === '?') skipPattern(r)
    else if (!r.take(/[\d.$%,;+\uE000-\uE0FF-]+|'.|\\[/?&]|<(?:line[12]|count)>/y)) break
    r.space()
  }
  return r.text.slice(from, r.at)
}

function parseExpressionStatement(r: Reader, head: Head): Statement {
  const { line } = head
  const step = r.take(/\+\+|--/y)
  if (step) {
    const [targets, value] = [
      parseTargets(r, parsePostfix),
      { is: 'number', line, text: '1' } as const,
    ]
    return { ...head, is: 'assign', targets, operator: `${step[0]}=`, value }
  }
  const unpacks = r.peek(/\[[^=]{1,400}\][ \t]+(?:[-+*/%]|\.\.)?=(?!\S)/y)
  const targets = parseTargets(r, unpacks ? parsePostfix : parseExpression, Boolean(unpacks))
  if (r.peek(assigns)) return { ...head, is: 'assign', targets, ...parseAssigned(r) }
  const value = targets.items[0] as Expression
  if (value.is === 'string' && value.text[0] === '"') refuse('already-legacy', line, '"')
  if (
    value.is !== 'call' &&
    value.is !== 'group' &&
    value.is !== 'ternary' &&
    value.is !== 'binary'
  )
    r.fail('a call or an assignment')
  return { ...head, is: 'evaluate', value }
}

/** `from` is where the command's name starts. */
function parseCommand(
  r: Reader,
  head: Head,
  name: string,
  from: number,
  exported = false,
): Statement {
  const typed = r.text.slice(from, r.at)
  const keyword = (values: Expression[]): Keyword => ({
    ...head,
    is: 'keyword',
    name,
    typed,
    values,
  })
  const ends = (): boolean => r.atLineEnd || r.peek(/[ \t]*\|/y) !== undefined
  if (/^(?:abstract|class|enum|interface)$/.test(typed)) {
    r.state.refusals.push(refusalFor('class', head.line))
    return skipTo(/^[ \t]*end(?:class|enum|interface)\b/, r, head)
  }
  if (bare.test(name) && typed !== 'final') {
    // Vim lets a legacy comment pass here.
    const [, gap = '', text] = /([ \t]+)"(.*)/.exec(r.take(/[ \t]+".*/y) ?? '') ?? []
    return { ...keyword([]), comment: text === undefined ? undefined : { gap, text } }
  }
  if (takesOne.test(name)) return keyword([parseExpression(r)])
  if (takesMany.test(name)) {
    const values: Expression[] = []
    while (!ends()) values.push(parseExpression(r))
    return keyword(values)
  }
  switch (typed === 'final' || typed === 'type' ? typed : name) {
    case 'export': {
      r.space()
      const start = r.at
      const word = r.take(/[a-z]+/y) ?? r.fail('a declaration')
      return parseCommand(r, head, fullCommandName(word) ?? word, start, true)
    }
    case 'var':
    case 'final':
    case 'const':
      return parseDeclaration(r, head, typed, exported)
    case 'def':
      if (!r.peek(/!?[ \t]+[^\s(]+[(<]/y)) refuse('about-types', head.line, ':def')
      return parseDef(r, head, exported)
    case 'function':
      if (r.peek(/!?[ \t]+[^\s(/]+[ \t]*\(/y)) return parseLegacyFunction(r, head, exported)
      break
    case 'legacy':
      if (!r.take(/[ \t]+fu(?:n|nc|nct|nction)?(?=!?[ \t]+[^\s(/]+[ \t]*\()/y)) break
      return parseLegacyFunction(r, head, false, true)
    case 'return':
      return keyword(ends() ? [] : [parseExpression(r)])
    case 'call':
    case 'eval':
      return { ...head, is: 'evaluate', value: parseExpression(r), called: true }
    case 'for': {
      const targets = parseTargets(r, parseBinding)
      r.expect('in')
      return { ...keyword([parseExpression(r)]), targets }
    }
    case 'catch': {
      if (ends()) return keyword([])
      const start = r.at
      r.space()
      if (!skipPattern(r)) r.fail('the end of the pattern')
      return { ...keyword([]), pattern: r.text.slice(start, r.at) }
    }
    case 'type': {
      const alias = r.takeSpaced(/[A-Z]\w*/y) ?? r.fail('a name')
      r.expect('=')
      r.space()
      r.state.aliases.set(alias, parseType(r))
      return { ...head, is: 'dropped', why: 'compiled' }
    }
    case 'vim9script':
    case 'defcompile':
      r.takeSpaced(/[\w:]+/y)
      return { ...head, is: 'dropped', why: name === 'defcompile' ? 'assumed-compiles' : 'header' }
    case 'import':
      return refuse('import', head.line)
    case 'disassemble':
      return refuse('about-types', head.line, ':disassemble')
    case 'enddef':
      return refuse('unmatched', head.line, name)
    case 'let':
    case 'endfunction':
    case 'scriptversion':
      return refuse('already-legacy', head.line, `:${name}`)
  }
  const unknown = /^[a-z]/.test(typed) && !fullCommandName(typed)
  if (unknown) refuse('unknown-command', head.line, typed)
  if (!typed && !head.prefix && !holes.test(r.char)) r.fail('a command')
  return parseExCommand(r, head, name, from)
}
