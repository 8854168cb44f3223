/** Differences that show only in how the parts of a script act on one another. */

import { attempt } from '../../messages.ts'
import { refusalFor, refuse } from '../refusals.ts'
import type { Assignment, Block, Expression, Statement } from '../syntax/ast.ts'
import { allStatements, descendants, expressionsOf } from '../syntax/walk.ts'
import type { Refusal } from '../types.ts'
import { keptText, silencedCalls } from './kept.ts'
import type { Program, Routine } from './model.ts'
import { functionNamed } from './scope.ts'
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
    if (/\bsil\w*!/.test(statement.modifiers))
      checkSilenced(reachedFrom([statement]), statement.line, refusals)
    for (const { line, name } of statement.type === 'kept' ? silencedCalls(statement) : []) {
      const routine = functionNamed(name, program)
      if (routine) checkSilenced(withCallees(new Set([routine])), line, refusals)
    }
  }
  checkOrder(program.body, refusals)
  for (const routine of program.functions.values()) checkDefined(routine, refusals)
  for (const { node } of program.functions.values()) {
    if (node.type !== 'block') continue
    attempt(refusals, () => shieldClosures(node.clauses[0].body))
    attempt(refusals, () => checkRedirections(node.clauses[0].body))
  }
}

/** The functions of the script that these statements call or refer to, directly or not. */
function reachedFrom(statements: Statement[]): Set<Routine> {
  const nodes = statements.flatMap(expressionsOf).flatMap(descendants)
  const reached = new Set(
    nodes.flatMap(
      (node) =>
        (node.type === 'name' && node.routine) || (node.type === 'call' && node.named) || [],
    ),
  )
  for (const statement of statements) {
    const runs = statement.type === 'kept' && !statement.lines[0]?.definition
    for (const routine of (runs && statement.calls) || []) reached.add(routine)
  }
  return withCallees(reached)
}

function withCallees(reached: Set<Routine>): Set<Routine> {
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
  const body = allStatements(loop.clauses[0].body)
  checkByName(loop, body)
  const resized = list.cell && find(list.cell).resized
  if (!resized || resized.size === 0) return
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
    if (line) refuse('list-changes', line, '', loop.line)
  }
}

/** A list from outside has no type to follow, but it may be changed under the same name. */
function checkByName(loop: Block, body: Statement[]): void {
  const path = pathOf(loop.clauses[0].value)
  if (!path) return
  const resizes = /^(?:add|extend|filter|insert|remove|uniq)$/
  const change = body
    .flatMap(expressionsOf)
    .flatMap(descendants)
    .find(
      (node) =>
        node.type === 'call' && resizes.test(node.builtin ?? '') && pathOf(node.args[0]) === path,
    )
  if (change) refuse('list-changes', change.line, '', loop.line)
  for (const { node } of /^[sgb]:/.test(path) ? reachedFrom(body) : []) {
    const before = node.type === 'kept' ? keptText(node).split(`(${path},`).slice(0, -1) : []
    const resized = before.some((text) => resizes.test(/\w*$/.exec(text.slice(-9))?.[0] ?? ''))
    if (resized) refuse('list-changes', node.line, '', loop.line)
  }
}

/** `a:options.items`, for a variable or a member of one. */
function pathOf(node: Expression | undefined): string | undefined {
  if (node?.type === 'name') return `${/[^l]/.test(node.scope) ? `${node.scope}:` : ''}${node.name}`
  const subject = node?.type === 'member' && pathOf(node.subject)
  return subject ? `${subject}.${node.key}` : undefined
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
function checkSilenced(called: Set<Routine>, line: number, refusals: Refusal[]): void {
  for (const { node } of called) {
    const body = node.type === 'block' ? node.clauses[0].body : []
    const isCommand = ({ type }: Statement): boolean => type !== 'empty'
    const first = body.find(isCommand)
    if (first?.type === 'block' || first !== body.findLast(isCommand))
      refusals.push(refusalFor('silenced', line, '', node.line))
  }
}

/** The compiler pairs `:redir =>` with the next `:redir END` in the text, whichever of them runs. */
function checkRedirections(body: Statement[]): void {
  let open: Statement | undefined
  for (const statement of body) {
    if (statement.type === 'command' && statement.name === 'redir') {
      const ends = /^\s*end\b/i.test(String(statement.parts[0]))
      if (open && !ends) break
      open = expressionsOf(statement).length > 0 ? statement : undefined
    } else if (open) {
      const leaves = (inner: Statement): boolean =>
        inner.type === 'jump' || (inner.type === 'command' && inner.name === 'redir')
      if (allStatements([statement]).some(leaves)) break
    } else if (statement.type === 'block') {
      for (const clause of statement.clauses) checkRedirections(clause.body)
    }
  }
  if (open) refuse('redirection', open.line)
}

/** A call compiles the function and all that it names, even in branches that will not run. */
function checkOrder(body: Statement[], refusals: Refusal[]): void {
  for (const statement of body) {
    if (statement.type === 'command' || (statement.type === 'block' && statement.routine)) continue
    for (const { node, calls } of reachedFrom([statement])) {
      const compiled = node.type === 'block' && node.line < statement.line
      const late =
        compiled &&
        [...calls].find((callee) => isBoundEarly(callee) && callee.node.line > statement.line)
      if (late) refusals.push(refusalFor('called-early', statement.line, late.output, node.line))
    }
    if (statement.type === 'block')
      for (const clause of statement.clauses) checkOrder(clause.body, refusals)
  }
}

/** The compiler must find a function of the script; a global one can wait for the call. */
function isBoundEarly({ output, node }: Routine): boolean {
  return output.startsWith('s:') || (output.includes('#') && node.type === 'block')
}

/** A function in a branch exists only if that branch ran, which holds for callers in it too. */
function checkDefined({ node, place, calls }: Routine, refusals: Refusal[]): void {
  if (node.type !== 'block') return
  for (const callee of calls) {
    let around = place
    while (around && around.block !== callee.place?.block) around = around.parent
    const inEachBranch = callee.repeated && callee.place
    if (around || inEachBranch || !isBoundEarly(callee)) continue
    refusals.push(refusalFor('maybe-undefined', node.line, callee.output))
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
