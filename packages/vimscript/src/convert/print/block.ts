/** `:if`, `:while`, `:for` and `:try`. */

import { attempt } from '../../messages.ts'
import { catchesErrors } from '../analysis/flow.ts'
import { Kind, strings } from '../analysis/kinds.ts'
import { refusalFor, refuse } from '../refusals.ts'
import type { Block, Clause, Expression, Targets } from '../syntax/ast.ts'
import { printTargets } from './assignment.ts'
import { asTest, demand } from './coerce.ts'
import { printExpression, printName, printValue } from './expression.ts'
import { printFunction } from './function.ts'
import type { Printer } from './printer.ts'
import { fullName, type Piece, printStatements } from './statement.ts'

/** Vim compiles no more loops than this inside one another. */
const mostLoops = 10
/** Errors that name a script command, and the type errors that Vim9 script numbers anew. */
const changedErrors =
  /Vim\\?\((?:let|call|return|if|for|echo|eval)|E(?:15|46|11[89]|69[12]|70[13]|71[45]|72[89]|73[01456]|745|80[4568]|909|97[46])\b/

export function printBlock(p: Printer, block: Block, depth: number, out: Piece[]): void {
  const { clauses, end, routine } = block
  const [{ name }] = clauses
  for (const { range, modifiers, line } of [...clauses, end]) {
    if (range) p.refusals.push(refusalFor('syntax', line, 'no range'))
    if (modifiers && !routine) p.refusals.push(refusalFor('modifier', line, modifiers.trim()))
  }
  if (routine) {
    printFunction(p, block, routine, depth, out)
    return
  }
  if (name === 'try' && clauses.length === 1) refuse('bare-try', block.line)
  if (p.routine && !p.program.snippet && catchesErrors(block, clauses[0].body))
    p.note('silenced-try', block.line)
  const loops = p.loops + (name === 'for' || name === 'while' ? 1 : 0)
  if (loops > mostLoops) refuse('loop-depth', block.line)
  clauses.forEach((clause, index) => {
    attempt(p.refusals, () => {
      if (clause.faulty) return
      const before = clauses[index - 1]
      if (clause.name === 'catch' && before?.name === 'catch' && !before.pattern)
        refuse('unreachable', clause.line)
      if (clause.targets && clause.value)
        printLoop(p, clause, clause.targets, clause.value, depth, out)
      else out.push({ head: clause, text: clauseText(p, clause), depth })
    })
    p.with({ loops }, () => printStatements(p, clause.body, depth + 1, out))
  })
  out.push({ head: end, text: fullName(p, end, `end${name}`), depth })
}

function clauseText(p: Printer, clause: Clause): string {
  const { value, pattern, line } = clause
  const word = fullName(p, clause, clause.name)
  if (value) return `${word} ${asTest(p, printExpression(p, value)).text}`
  if (!pattern) return word
  if (changedErrors.test(pattern)) refuse('error-text', line)
  if (/E\d|Vim/.test(pattern)) p.note('error-text', line)
  return `${word} ${pattern}`
}

/** A Vim9 loop owns its variable. One that lives on outside the loop is assigned from another. */
function printLoop(
  p: Printer,
  clause: Clause,
  targets: Targets,
  list: Expression,
  depth: number,
  out: Piece[],
): void {
  const { line } = clause
  const copies: Piece[] = []
  const names = targets.items.map((target) => {
    if (target.type !== 'name' || !target.variable) return refuse('loop-target', line)
    const { text } = printName(p, target)
    if (target.variable.loopOwned || text.startsWith('g:')) return text
    p.note('loop-variable', line)
    const item = p.freshName(`${text.replace(/^.*[:.]/, '')}_item`)
    copies.push({
      head: clause,
      text: `${text} = ${item}`,
      depth: depth + 1,
      added: '  ',
      near: clause.body[0],
    })
    return item
  })
  const code = demand(printValue(p, list), Kind.list | Kind.blob | strings, '`:for`')
  // The items of a copy have the type `any`.
  const source = clause.untyped ? `copy(${code.text})` : code.text
  out.push(
    { head: clause, text: `for ${printTargets(targets, names)} in ${source}`, depth },
    ...copies,
  )
}
