/** `+=`, `.=` and their like. */
import { constants, Kind, only, shown, strings } from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Assignment, Binary, Expression } from '../syntax/ast.ts'
import { printTarget, stored } from './assignment.ts'
import { asNumber, asString, asText, type Code, derived, viaHelper } from './coerce.ts'
import { printExpression } from './expression.ts'
import { Level } from './level.ts'
import { combine, isRepeatable, isSafeDivisor } from './operators.ts'
import type { Printer } from './printer.ts'

/** Legacy script reads the target of `+=` after the value, and Vim9 script before it. */
export function printValueFirst(
  p: Printer,
  statement: Assignment,
  target: Expression,
  value: Code,
): string {
  const { line, modifiers, source } = statement
  if (!p.routine) {
    // Outside a function the order is the old one, as long as the operator stays.
    const text = printCompound(p, statement, target, value)
    return text.includes(` ${statement.operator}`) ? text : refuse('changing-target', line)
  }
  if (modifiers || p.detached) refuse('changing-target', line)
  p.note('order', line)
  const name = p.freshName('operand')
  const change = printCompound(p, statement, target, derived(value, name, Level.atom, value.kinds))
  return `var ${name} = ${value.text}\n${source.indent}${change}`
}

/** `+=` and its like stay where Vim9 script would not have to convert the target. */
export function printCompound(
  p: Printer,
  statement: Assignment,
  target: Expression,
  value: Code,
): string {
  const { operator, line } = statement
  const name = printTarget(p, target)
  const current = printExpression(p, target)
  const joins = operator === '..='
  const extending = operator === '+=' && only(shown(value.kinds), Kind.list | Kind.blob)
  const outside =
    p.isPlugin && (joins || p.compiled) && isRepeatable(target, name) ? 0 : Kind.unknown
  const natural = extending
    ? -1
    : joins
      ? strings | outside
      : ~(strings | constants | Kind.unknown) | outside
  const divides = /[/%]/.test(operator) && !isSafeDivisor(value)
  if (joins) p.note('concatenation', line)
  const { value: right } = statement
  const sum: Binary = {
    type: 'binary',
    line,
    operator: operator.slice(0, -1),
    left: target,
    right,
    kinds: statement.result,
  }
  const whole = combine(p, sum, current, value)
  const inPlace = operator === '+=' ? printExtension(p, target, name, current, value) : undefined
  if (inPlace) return inPlace
  if (!(current.kinds & ~natural) && !current.bool && !divides) {
    const text = target.type === 'name' && target.variable?.home === 'local' ? asText : asString
    return `${name} ${operator}${p.gap(right.lead, ' ')}${(joins ? text : asNumber)(p, value).text}`
  }
  if (!isRepeatable(target, name) || (statement.result ?? 0) & Kind.list)
    refuse('changing-target', line)
  return `${name} = ${stored(p, target, whole).text}`
}

/** A compiled `+=` adds to a list in place only if it is sure of both types. Else it makes a copy. */
function printExtension(
  p: Printer,
  target: Expression,
  name: string,
  current: Code,
  value: Code,
): string | undefined {
  const mayBeLists = [current, value].every(({ kinds }) => kinds & (Kind.list | Kind.unknown))
  if (!p.compiled || p.program.snippet || !mayBeLists) return undefined
  const isTyped = (node: Expression | undefined): boolean =>
    node?.type === 'list' ||
    (node?.type === 'name' && node.kinds === Kind.list && node.variable?.home !== 'outer')
  if (isTyped(target) && isTyped(value.node)) return undefined
  if ([current, value].some(({ kinds }) => kinds === Kind.list))
    return `extend(${name}, ${value.text})`
  if (!p.isPlugin && !((current.kinds | value.kinds) & Kind.list)) return undefined
  if (!isRepeatable(target, name)) refuse('changing-target', target.line)
  return `${name} = ${viaHelper(p, 'AddTo', [current, value], 0).text}`
}
