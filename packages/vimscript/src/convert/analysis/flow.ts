/** Whether control can run off the end of a block. */
import type { Statement } from '../syntax/ast.ts'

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
