/** Legacy expressions: operators by precedence, then what may follow an operand. */
import { refuse } from '../refusals.ts'
import { builtins } from '../vim/functions.ts'
import type { Call, Expression } from './ast.ts'
import { readCallbacks } from './callbacks.ts'
import { parseItems, parseName, parseOperand } from './operand.ts'
import type { Scanner } from './scanner.ts'
import { constantText } from './strings.ts'

/** Binary operators, loosest first. Assignments and `->` are not among them. */
const levels = [
  /\|\|/y,
  /&&/y,
  /(?:[=!][=~]|>=|<=|>(?!>)|<(?!<)|is(?:not)?(?!\w))[#?]?/y,
  /<<|>>/y,
  /\+|-(?!>)|\.\.?/y,
  /[*/%]/y,
]
const comparison = 2

export function parseExpression(s: Scanner): Expression {
  return s.nested(() => {
    const test = parseBinary(s, 0, false)
    const operator = s.takeSpaced(/\?\??/y)
    if (!operator) return test
    const { line } = s
    const questionLead = s.lead(s.at - 1)
    const yes = parseLed(s)
    if (operator === '??') {
      return { type: 'binary', line, operator, left: test, right: yes, operatorLead: questionLead }
    }
    s.expect(':')
    const colonLead = s.lead(s.at - 1)
    return { type: 'ternary', line, test, yes, no: parseLed(s), questionLead, colonLead }
  })
}

/** An expression at a place where Vim9 script allows the line to break. */
export function parseLed(s: Scanner, parse: typeof parseExpression = parseExpression): Expression {
  s.space()
  const lead = s.lead()
  return Object.assign(parse(s), { lead })
}

/** All of a text as one expression. */
export function parseWhole(s: Scanner): Expression {
  const expression = parseExpression(s)
  s.space()
  if (s.char) s.fail('the end of the expression')
  return expression
}

function parseBinary(s: Scanner, level: number, afterDot: boolean): Expression {
  const pattern = levels[level]
  if (!pattern) return parseUnary(s, afterDot)
  let left = parseBinary(s, level + 1, afterDot)
  for (;;) {
    const end = s.at
    const token = s.takeSpaced(pattern)
    if (!token) return left
    const { line } = s
    const tight = s.at - token.length === end || !s.peek(/[ \t]/y)
    const operatorLead = s.lead(s.at - 1)
    const operator = token === '.' ? '..' : token
    const right = parseLed(s, () => parseBinary(s, level + 1, operator === '..'))
    left = {
      type: 'binary',
      line,
      operator,
      left,
      right,
      operatorLead,
      tight,
      dotted: token === '.',
    }
    if (level === comparison) return left
  }
}

function parseUnary(s: Scanner, afterDot: boolean): Expression {
  s.space()
  const { line } = s
  const operator = s.take(/[!+-]/y)
  if (!operator) return parsePostfix(s, parseOperand(s, afterDot))
  // The sign of a number binds tighter than a method: -4->abs() is 4.
  if (operator === '-' && s.peek(/\d/y)) {
    return parsePostfix(s, { type: 'unary', line, operator, operand: parseOperand(s, afterDot) })
  }
  return { type: 'unary', line, operator, operand: s.nested(() => parseUnary(s, afterDot)) }
}

/** Indexes, members and calls. In the target of an assignment or a `:call` every dot names a member. */
export function parsePostfix(s: Scanner, operand: Expression, target = false): Expression {
  let node = operand
  for (;;) {
    const { line } = s
    const callable = ['member', 'index', 'call', 'lambda', 'group'].includes(node.type)
    // Vim skips white space after a call, so `F() [0]` is an index too.
    if (node.type === 'call' ? s.takeSpaced(/\[/y) : s.eat('[')) {
      node = parseSubscript(s, node)
    } else if (
      node.type === 'name' || (target && callable) ? s.takeSpaced(/\(/y) : callable && s.eat('(')
    ) {
      node = parseCall(s, node)
    } else if (s.takeSpaced(/->/y)) {
      node = parseMethod(s, node)
    } else if (s.peek(/\.\w/y) && (target || mayBeMember(s, node))) {
      const dot = target ? '' : s.place
      const key = s.take(/\.\w+/y)?.slice(1) ?? ''
      if (s.char === '{') refuse('curly-braces', line)
      node = { type: 'member', line, subject: node, key, dot, called: s.char === '(' }
    } else {
      return node
    }
  }
}

function mayBeMember(s: Scanner, subject: Expression): boolean {
  if (s.state.joiningDots.has(s.place) || s.peek(/\.(?:[gbwtslav]:\w|\w+#)/y)) return false
  if (subject.type === 'call' && subject.callee.type === 'name') {
    const result = builtins.get(subject.callee.name)?.result
    if (result === 'string' || result === 'number') return subject.callee.scope !== ''
  }
  return ['name', 'call', 'member', 'index', 'dict', 'group'].includes(subject.type)
}

function parseSubscript(s: Scanner, subject: Expression): Expression {
  const { line } = s
  s.space()
  const from = s.char === ':' ? undefined : parseExpression(s)
  if (from && s.takeSpaced(/\]/y)) {
    // `g:['name']` is `g:name`.
    const name = subject.type === 'name' && !subject.name && constantText(from)
    if (name && /^[a-zA-Z]\w*$/.test(name)) return { ...subject, name }
    return { type: 'index', line, subject, index: from }
  }
  if (!s.takeSpaced(/:/y)) s.fail('`]`')
  s.space()
  const to = s.char === ']' ? undefined : parseExpression(s)
  s.expect(']')
  return { type: 'slice', line, subject, from, to }
}

function parseCall(s: Scanner, callee: Expression): Call {
  const { items, close } = parseItems(s, ')', () => parseLed(s))
  return readCallbacks(s, { type: 'call', line: callee.line, callee, args: items, close })
}

function parseMethod(s: Scanner, value: Expression): Call {
  const lead = s.lead(s.at - 1)
  s.space()
  const callee = s.char === '{' ? parseOperand(s, false) : parseName(s)
  s.expect('(')
  const { items: args, close } = parseItems(s, ')', () => parseLed(s))
  const builtin = callee.type === 'name' && !callee.scope ? builtins.get(callee.name) : undefined
  const receiver = builtin?.receiver ?? 0
  if (receiver > args.length) s.fail('more arguments')
  args.splice(receiver, 0, value)
  const method = { receiver, lead }
  return readCallbacks(s, { type: 'call', line: callee.line, callee, args, close, method })
}
