/** A compiled `:for` counts through its list; a legacy one follows the items themselves. */
import { refusalFor } from '../refusals.ts'
import type { Expression, Keyword, Statement } from '../syntax/ast.ts'
import { argumentsOf } from './expression.ts'
import type { Program } from './scope.ts'

const resizes = /^(?:add|extend|filter|insert|remove|uniq)$/

export function checkLoop(
  { values: [list], user }: Keyword,
  body: Statement[],
  program: Program,
): void {
  if (!user || list?.is !== 'name') return
  const isList = (node: Expression | undefined): boolean =>
    node?.is === 'name' && node.name === list.name
  const changes = (node: Expression | undefined): boolean => {
    if (node?.is !== 'call') return false
    const args = argumentsOf(node)
    return (resizes.test(node.builtin ?? '') && isList(args[0])) || args.some(changes)
  }
  const at = body.findIndex((statement, index) => {
    const next = body[index + 1]
    if (next?.is === 'keyword' && (next.name === 'break' || next.name === 'return')) return false
    if (
      statement.is === 'assign' &&
      statement.operator === '+=' &&
      isList(statement.targets.items[0])
    )
      return true
    if (statement.is === 'command' && statement.name === 'unlet')
      return statement.parts.some(
        (part) =>
          typeof part !== 'string' &&
          'expression' in part &&
          'subject' in part.expression &&
          isList(part.expression.subject),
      )
    return 'value' in statement && changes(statement.value)
  })
  const culprit = body[at]
  if (culprit) program.refusals.push(refusalFor('changed-in-loop', culprit.line, list.name))
}
