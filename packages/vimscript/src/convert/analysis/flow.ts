/** What Vim's compiler makes of the flow of control: which code ends a function, which it skips. */
import { refuse } from '../refusals.ts'
import type { Expression, Statement } from '../syntax/ast.ts'
import { childrenOf } from '../syntax/walk.ts'
import type { Place } from './model.ts'

/**
 * True when every path through `body` ends in one of `jumps`, by the reckoning of Vim's compiler:
 * it looks at no condition and no loop, and it trusts a `:try` only with a `:catch` for everything.
 */
export function alwaysJumps(body: Statement[], jumps: string[]): boolean {
  const last = body.findLast((statement) => statement.type !== 'empty')
  return last !== undefined && jumpsAway(last, jumps)
}

export function jumpsAway(statement: Statement, jumps: string[]): boolean {
  if (statement.type === 'jump') return jumps.includes(statement.name)
  if (statement.type !== 'block') return false
  const { clauses } = statement
  const last = clauses.at(-1)
  if (last?.name === 'finally') return alwaysJumps(last.body, jumps)
  const complete = last?.name === 'else' || (last?.name === 'catch' && !last.pattern)
  return complete && clauses.every((clause) => alwaysJumps(clause.body, jumps))
}

/** Whether the compiler may know the value: it works out literals, `has()` and operators on them. */
export function mayBeConstant(node: Expression, features = true): boolean {
  const constant = (inner: Expression): boolean => mayBeConstant(inner, features)
  if (node.type === 'name') return node.scope === 'v' && /^(?:true|false|null)$/.test(node.name)
  if (node.type === 'call') {
    return (
      (node.builtin === 'len' || (features && node.builtin === 'has')) && node.args.every(constant)
    )
  }
  if (node.type === 'ternary') return constant(node.test)
  if (['option', 'register', 'environment', 'list', 'dict'].includes(node.type)) return false
  const logical = node.type === 'binary' && /^(?:&&|\|\|)$/.test(node.operator)
  return childrenOf(node)[logical ? 'some' : 'every'](constant)
}

/** A compiled `:return` runs the nearest `:finally` and forgets those further out. */
export function checkFinally(place: Place): void {
  let nested = false
  for (let outer = place.parent; outer; outer = outer.parent) {
    const { statement } = outer
    if (statement.type !== 'block' || statement.clauses[0].name !== 'try') continue
    if (nested && statement.clauses.at(-1)?.name === 'finally')
      refuse('finally', place.statement.line)
    nested = true
  }
}

/** Whether `body` is what `owner` tries, with a `:catch` for more than the script's own throws. */
export function catchesErrors(owner: Statement, body: Statement[]): boolean {
  if (owner.type !== 'block' || owner.clauses[0].body !== body) return false
  return owner.clauses.some(
    ({ name, pattern = '/./' }) => name === 'catch' && /E\d|Vim|^.\^?\.?\*?.$/.test(pattern),
  )
}
