/** Operators. Vim9 script has the same ones, but converts nothing unasked. */

import { mayBeConstant } from '../analysis/flow.ts'
import { constants, Kind, numbers, only, scalars } from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Binary, Expression } from '../syntax/ast.ts'
import { descendants } from '../syntax/walk.ts'
import { words } from '../vim/words.ts'
import {
  asNumber,
  asTest,
  asText,
  asValue,
  type Code,
  demand,
  literalNumber,
  tight,
  truth,
  viaHelper,
} from './coerce.ts'
import { compare, identity } from './comparison.ts'
import { codeOf, printExpression } from './expression.ts'
import { Level } from './level.ts'
import type { Printer } from './printer.ts'

const harmless = words(
  'len strlen getline line col expand tolower toupper strpart get matchstr string trim join substitute',
)
/** The most text that is written twice, so that nesting cannot double the output again and again. */
const longestRepeat = 200

/** Whether the expression may be evaluated twice, or written twice. */
export function isRepeatable(node: Expression, text: string): boolean {
  if (text.length > longestRepeat) return false
  return descendants(node).every(
    (inner) => inner.type !== 'call' || harmless.has(inner.builtin ?? ''),
  )
}

export function printUnary(p: Printer, node: Expression & { type: 'unary' }): Code {
  const operand = printExpression(p, node.operand)
  if (node.operator === '!') {
    if (operand.kinds === Kind.float) refuse('wrong-type', node.line, '`!`')
    const literal = literalNumber(node.operand)
    if (literal !== undefined) return truth(operand, String(literal === 0), Level.atom)
    // Vim9's own `!` takes any number, but takes every string except '' as true.
    const plain = operand.bool || only(operand.kinds, numbers | constants)
    return truth(
      operand,
      `!${tight(plain ? operand : asTest(p, operand), Level.unary)}`,
      Level.unary,
    )
  }
  const number = demand(asNumber(p, operand), numbers | Kind.float, `\`${node.operator}\``)
  if (node.operator === '+') return number
  const text = tight(number, Level.atom)
  const floats = number.kinds & (p.program.snippet ? Kind.float : Kind.float | Kind.unknown)
  // Compiled, a minus sign insists on a whole number unless it can see that it has a float.
  if (floats && node.operand.type !== 'float') return codeOf(node, `-1 * ${text}`, Level.product)
  return codeOf(node, `-${text}`, Level.unary)
}

export function printBinary(p: Printer, node: Binary): Code {
  const left = printExpression(p, node.left)
  const right = printExpression(p, node.right)
  if (node.tight) p.note('white-space', node.line)
  if (node.dotted) p.note('concatenation', node.line)
  return combine(p, node, left, right)
}

/** `node` gives the operator, the line breaks and the kinds of the result. */
export function combine(p: Printer, node: Binary, left: Code, right: Code): Code {
  const { operator } = node
  const both = (level: number, convert: (code: Code) => Code): Code =>
    infix(p, node, convert(left), operator, convert(right), level)
  const use = `\`${operator}\``
  const number = (kinds: number) => (code: Code) => demand(asNumber(p, code), kinds, use)
  switch (operator) {
    case '&&':
    case '||': {
      const level = operator === '&&' ? Level.and : Level.or
      const second = asTest(p, right)
      const first = unfolded(p, node, asTest(p, left), second)
      return { ...infix(p, node, first, operator, second, level), bool: true }
    }
    case '??': {
      const joined = both(Level.compare, (code) => asValue(p, code))
      return { ...joined, level: Level.ternary }
    }
    case '..':
      return both(Level.sum, (code) => demand(asText(p, code), scalars, use))
    case '<<':
    case '>>':
      return both(Level.shift, number(numbers))
    case '+':
      if (node.kinds === 0 && left.kinds && right.kinds) refuse('wrong-type', node.line, use)
      return both(Level.sum, number(numbers | Kind.float | Kind.list | Kind.blob))
    case '-':
      return both(Level.sum, number(numbers | Kind.float))
    case '*':
      return both(Level.product, number(numbers | Kind.float))
    case '/':
    case '%': {
      const convert = number(operator === '/' ? numbers | Kind.float : numbers)
      const [dividend, divisor] = [convert(left), convert(right)]
      const safe = isSafeDivisor(right) || dividend.kinds === Kind.float
      if (!safe) p.note('division', node.line)
      if (safe || (p.program.snippet && literalNumber(node.right) !== 0)) {
        return infix(p, node, dividend, operator, divisor, Level.product)
      }
      return viaHelper(
        p,
        operator === '/' ? 'Divide' : 'Modulo',
        [dividend, divisor],
        node.kinds ?? 0,
      )
    }
    default:
      return /^is/.test(operator) ? identity(p, node, left, right) : compare(p, node, left, right)
  }
}

/**
 * When the compiler knows the left side of `&&` or `||` it skips the right, and can then mistake
 * a constant of that side for the result. So the left side is kept from being known.
 */
function unfolded(p: Printer, { left, line }: Binary, code: Code, right: Code): Code {
  if (!p.compiled || !mayBeConstant(left)) return code
  // Names and calls alone leave no constant behind; operators, subscripts, `len()` and `has()` may.
  const bare = right.text.replace(/'[^']*'|"(?:[^"\\]|\\.)*"/g, '')
  if (!/[-+*/%=<>.[?~]|\blen\(/.test(bare) && !(p.routine && /\bhas\(/.test(bare))) return code
  p.note('unfolded', line)
  if (mayBeConstant(left, false)) return truth(code, `[${code.text}][0]`, Level.atom)
  return {
    ...code,
    text: code.text.replace(/(?<![\w'"])has\(('[\w.-]*'|"[\w.-]*")\)/g, 'has($1, false)'),
  }
}

export function isSafeDivisor({ node, kinds }: Code): boolean {
  return Boolean(literalNumber(node)) || only(kinds, Kind.positive | Kind.float)
}

export function infix(
  p: Printer,
  node: Binary,
  left: Code,
  operator: string,
  right: Code,
  level: number,
): Code {
  const middle = p.gap(node.operatorLead, ' ') + operator + p.gap(node.right.lead, ' ')
  const chains = level !== Level.compare
  const text = tight(left, chains ? level : level + 1) + middle + tight(right, level + 1)
  return {
    text,
    level,
    kinds: node.kinds ?? 0,
    line: node.line,
    bool: !chains && operator !== '??',
  }
}
