/** Differences that show only in how the parts of a script act on one another. */
import { attempt, refuse } from '../refusals.ts'
import type { Assignment, Block, Statement } from '../syntax/ast.ts'
import { allStatements, descendants, expressionsOf } from '../syntax/walk.ts'
import type { Refusal } from '../types.ts'
import type { Program, Routine } from './model.ts'
import { find, type Type } from './store.ts'

/** Calls are followed into this many functions, which keeps the checks linear. */
const mostFollowed = 64

/** `iterated` holds the type of what each `:for` runs over. */
export function checkHazards(
  program: Program,
  iterated: Map<Block, Type>,
  refusals: Refusal[],
): void {
  for (const [loop, list] of iterated) attempt(refusals, () => checkLoop(loop, list))
  for (const statement of allStatements(program.body)) {
    if (statement.type === 'let' && statement.operator !== '=')
      statement.valueFirst = mayChangeTarget(statement)
    if (/\bsil\w*!/.test(statement.modifiers)) attempt(refusals, () => checkSilenced(statement))
  }
  attempt(refusals, () => checkOrder(program.body))
  for (const { node } of program.functions.values()) {
    if (node.type === 'block') attempt(refusals, () => shieldClosures(node.clauses[0].body))
  }
}

/** The functions of the script that these statements call, directly or not. */
function reachedFrom(statements: Statement[]): Set<Routine> {
  const nodes = statements.flatMap(expressionsOf).flatMap(descendants)
  const reached = new Set(
    nodes.flatMap(
      (node) =>
        (node.type === 'name' && node.routine) ||
        (node.type === 'call' && node.builtin === 'call' && node.named) ||
        [],
    ),
  )
  for (const routine of reached) {
    for (const callee of routine.calls) {
      if (reached.size >= mostFollowed) return reached
      reached.add(callee)
    }
  }
  return reached
}

/** A legacy loop follows its items when the list changes under it; a Vim9 loop counts. */
function checkLoop(loop: Block, list: Type): void {
  const resized = list.cell && find(list.cell).resized
  if (!resized || resized.size === 0) return
  const body = allStatements(loop.clauses[0].body)
  const called = [...reachedFrom(body)].flatMap(({ node }) => (node.type === 'block' ? node : []))
  const spans = [
    [body[0]?.line ?? Infinity, loop.end.line],
    ...called.map(({ line, end }) => [line, end.line]),
  ]
  for (const [first = 0, last = 0] of spans) {
    const span = (): number[] =>
      Array.from({ length: last - first + 1 }, (_, index) => first + index)
    const lines = resized.size < last - first ? [...resized] : span()
    const line = lines.find((at) => at >= first && at <= last && resized.has(at))
    if (line) refuse('list-changes', line)
  }
}

/** Whether working out the right side of `+=` may change what the left side holds. */
function mayChangeTarget(statement: Assignment): boolean {
  const nodes = descendants(statement.value)
  let [root] = statement.targets.items
  const whole = root?.type === 'name'
  while (root && 'subject' in root) root = root.subject
  const variable = root?.type === 'name' ? root.variable : undefined
  if (!variable || !nodes.some((node) => node.type === 'call' && (!node.builtin || node.named)))
    return false
  if (!whole)
    return (
      variable.shared ||
      variable.home === 'param' ||
      nodes.some((node) => node.type === 'name' && node.variable === variable)
    )
  const indirect = nodes.some(
    (node) =>
      node.type === 'call' &&
      !node.builtin &&
      (node.callee.type !== 'name' || !node.callee.routine),
  )
  if (indirect) return variable.home !== 'local' && variable.shared === true
  return [...reachedFrom([statement])].some(({ changes }) => changes.has(variable))
}

/** Under `:silent!` a legacy function runs past an error, and a `:def` stops without a word. */
function checkSilenced(statement: Statement): void {
  for (const { node } of reachedFrom([statement])) {
    const body = node.type === 'block' ? node.clauses[0].body : []
    const isCommand = ({ type }: Statement): boolean => type !== 'empty'
    const first = body.find(isCommand)
    if (first?.type === 'block' || first !== body.findLast(isCommand))
      refuse('silenced', statement.line)
  }
}

/** A call compiles the function and all that it names, even in branches that will not run. */
function checkOrder(body: Statement[]): void {
  for (const statement of body) {
    if (statement.type === 'command' || (statement.type === 'block' && statement.routine)) continue
    for (const { node, output } of reachedFrom([statement])) {
      const deferred = output.startsWith('g:')
      if (!deferred && node.line > statement.line) refuse('called-early', statement.line, output)
    }
    if (statement.type === 'block') for (const clause of statement.clauses) checkOrder(clause.body)
  }
}

/**
 * When a lambda outlives a round of a `:while`, Vim 9.0 moves the loop's variables away, and with
 * them some that are not the loop's. It does nothing of the kind if the loop declares none.
 */
function shieldClosures(body: Statement[]): void {
  for (const statement of body) {
    if (statement.type !== 'block') continue
    const [{ name, body: inside }] = statement.clauses
    if (name !== 'while') {
      for (const clause of statement.clauses) shieldClosures(clause.body)
      continue
    }
    const statements = allStatements(inside)
    const nodes = statements.flatMap(expressionsOf).flatMap(descendants)
    const stored = nodes.find((node) => node.type === 'lambda' && !node.routine?.immediate)
    if (!stored) continue
    const nested = statements.some(
      (inner) => inner.type === 'block' && /for|while/.test(inner.clauses[0].name),
    )
    if (nested) refuse('miscompiled', stored.line, 'a lambda in nested loops')
    for (const node of nodes) {
      if (node.type === 'name' && node.variable) node.variable.outermost = true
    }
  }
}
