import {
  constants,
  Kind,
  never,
  numbers,
  numeric,
  only,
  shown,
  strings,
} from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Binary } from '../syntax/ast.ts'
import {
  asNumber,
  asString,
  asValue,
  type Code,
  literalNumber,
  tight,
  truth,
  viaHelper,
} from './coerce.ts'
import { Level } from './level.ts'
import { infix, isRepeatable } from './operators.ts'
import type { Printer } from './printer.ts'

const references = Kind.list | Kind.dict | Kind.blob

function negated(code: Code, negate: boolean): Code {
  return truth(
    code,
    negate ? `!${tight(code, Level.unary)}` : code.text,
    negate ? Level.unary : code.level,
  )
}

export function identity(p: Printer, node: Binary, first: Code, second: Code): Code {
  const [left, right] = [asValue(p, first), asValue(p, second)]
  const negate = node.operator.startsWith('isnot')
  const alike = (kinds: number): boolean => only(left.kinds | right.kinds, kinds)
  const reference = (code: Code): boolean => only(shown(code.kinds) || Kind.list, references)
  const sameReference = [Kind.list, Kind.dict, Kind.blob].some(alike)
  if (sameReference || (p.program.snippet && reference(left) && reference(right))) {
    return infix(p, node, left, negate ? 'isnot' : 'is', right, Level.compare)
  }
  p.note('is', node.line)
  if ([numbers, strings, Kind.float, Kind.bool].some(alike)) {
    const operator = (negate ? '!=' : '==') + node.operator.replace(/^is(?:not)?/, '')
    return compare(p, { ...node, operator }, left, right)
  }
  if (caseMatters(left, right) && ignoresCase(p, node)) refuse('mixed-comparison', node.line)
  return negated(viaHelper(p, 'IsSame', [left, right], Kind.flag), negate)
}

export function compare(p: Printer, node: Binary, first: Code, second: Code): Code {
  const operator = node.operator.replace(/[#?]$/, '')
  const equality = operator === '==' || operator === '!='
  const literal = literalNumber(second.node)
  if (equality && first.bool && (literal === 0 || literal === 1)) {
    return negated(first, (literal === 0) === (operator === '=='))
  }
  if (equality && first.bool && second.bool)
    return infix(p, node, first, operator, second, Level.compare)
  let [left, right] = [asValue(p, first), asValue(p, second)]
  if (p.isPlugin && !operator.endsWith('~'))
    [left, right] = [opened(left, right), opened(right, left)]
  else if (!p.program.snippet && !operator.endsWith('~') && !ignoresCase(p, node))
    [left, right] = [
      widened(left, right, node.left.type === 'index'),
      widened(right, left, node.right.type === 'index'),
    ]
  const [a, b] = [shown(left.kinds), shown(right.kinds)]
  const number = (kinds: number): boolean => only(kinds, numbers | Kind.float)
  const nullWithOutside =
    (shown(first.kinds) === Kind.special && right.kinds & Kind.unknown) ||
    (shown(second.kinds) === Kind.special && left.kinds & Kind.unknown)
  if (nullWithOutside && !p.program.snippet) refuse('null-comparison', node.line)
  if (operator.endsWith('~')) {
    if (number(left.kinds) || number(right.kinds)) refuse('mixed-comparison', node.line)
    ;[left, right] = [asString(p, left), asString(p, right)]
  } else if (number(a) || number(b)) {
    if ((a === Kind.float && b & strings) || (b === Kind.float && a & strings)) {
      refuse('wrong-type', node.line, `\`${operator}\``)
    }
    ;[left, right] = [asNumber(p, left), asNumber(p, right)]
  } else if (a & numeric && b & numeric && !only(a | b, strings) && (a | b) !== Kind.bool) {
    const folds = caseMatters(left, right) && ignoresCase(p, node)
    if (!equality && (folds || (a | b) & constants)) refuse('mixed-comparison', node.line)
    if (!equality) {
      const order = viaHelper(p, 'Compare', [left, right], Kind.integer)
      return truth(order, `${order.text} ${operator} 0`, Level.compare)
    }
    if (caseMatters(left, right) && !/[#?]$/.test(node.operator)) p.note('ignorecase', node.line)
    const when = {
      ...left,
      inner: undefined,
      text: node.operator.endsWith('?') ? 'true' : '&ignorecase',
    }
    const equal = folds
      ? viaHelper(p, 'IsAlike', [left, right, when], Kind.flag)
      : viaHelper(p, 'IsEqual', [left, right], Kind.flag)
    return negated(equal, operator === '!=')
  } else if ((a === Kind.bool || b === Kind.bool) && !(a && b)) {
    // What comes from outside is as likely to be 1 as `v:true`.
    ;[left, right] = [left, right].map((code) =>
      asNumber(p, { ...code, kinds: code.kinds | Kind.bool }),
    ) as [Code, Code]
  }
  if (
    !p.program.snippet &&
    !p.isPlugin &&
    (a | b) & strings &&
    (left.kinds | right.kinds) & Kind.unknown
  )
    p.note('assumed-string', node.line)
  checkComparable(node, left, right, equality)
  const write = (suffix: string): Code =>
    infix(p, node, left, operator + suffix, right, Level.compare)
  if (!caseMatters(left, right)) return write('')
  if (node.operator.endsWith('?')) return write('?')
  p.note(node.operator.endsWith('#') ? 'match-case' : 'ignorecase', node.line)
  if (!ignoresCase(p, node)) return write('')
  if (!isRepeatable(node, left.text + right.text)) refuse('ignorecase', node.line)
  return truth(left, `&ignorecase ? ${write('?').text} : ${write('').text}`, Level.ternary)
}

/**
 * What comes from outside is taken to have the type of what it is compared with. If that type is
 * in doubt, or the script shows another, it may be a number or a string.
 */
function widened(code: Code, other: Code, isItem: boolean): Code {
  const [own, others] = [shown(code.kinds), shown(other.kinds)]
  if (!(code.kinds & Kind.unknown)) return code
  const either = { ...code, kinds: code.kinds | Kind.integer | Kind.text }
  if (others === 0) return own === 0 ? either : code
  // The items of one list often mix the two.
  if (own === 0 && isItem && only(others, numbers)) return either
  const agree = [numbers | Kind.float, strings, constants].some((kinds) =>
    only(own | others, kinds),
  )
  return agree || own & ~numeric ? code : { ...code, kinds: code.kinds | (others & numeric) }
}

/** In a plugin what comes from outside may be a number or a string, whatever the script shows. */
function opened(code: Code, other: Code): Code {
  const isSettled = only(other.kinds, numbers | Kind.float) || never(other.kinds, numeric)
  if (!(code.kinds & Kind.unknown) || isSettled) return code
  return { ...code, kinds: code.kinds | Kind.integer | Kind.text }
}

function checkComparable(node: Binary, left: Code, right: Code, equality: boolean): void {
  const families = [
    numbers | Kind.float,
    strings,
    Kind.bool,
    Kind.list,
    Kind.dict,
    Kind.func,
    Kind.blob,
    Kind.job,
    Kind.channel,
  ]
  const allowed = equality ? families : families.slice(0, 2)
  const shared = allowed.some((kinds) => !never(left.kinds, kinds) && !never(right.kinds, kinds))
  const withNull = equality && (left.kinds | right.kinds) & Kind.special
  if (!shared && !withNull) refuse('wrong-type', node.line, `\`${node.operator}\``)
}

/** False when a side is no string, or is one without letters. */
function caseMatters(left: Code, right: Code): boolean {
  return [left, right].every(({ kinds, node }, index) => {
    if (node?.type === 'string')
      return /[^\0-@[-`{-~]/.test(node.value) || (index > 0 && /[[\\]/.test(node.value))
    return !never(kinds, strings | Kind.list | Kind.dict)
  })
}

/** True when the comparison ignores case, or the script itself may make it do so. */
function ignoresCase(p: Printer, { operator }: Binary): boolean {
  return operator.endsWith('?') || (!operator.endsWith('#') && p.setsIgnoreCase)
}
