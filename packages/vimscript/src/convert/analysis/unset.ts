/**
 * After an error legacy script goes on with the next line, and Vim9 script skips the rest of the
 * file. A script shows that it expects a variable to be missing by asking `exists()` about it.
 */
import { refusalFor } from '../refusals.ts'
import type { Expression, Statement } from '../syntax/ast.ts'
import { allStatements, descendants, expressionsOf } from '../syntax/walk.ts'
import type { Refusal } from '../types.ts'
import type { Variable } from './model.ts'

/** Finds the top-level commands that need such a variable, with nothing before them to set it. */
export function checkUnset(body: Statement[], refusals: Refusal[]): void {
  const doubtful = new Set<Variable>()
  const settled = new Set<Variable>()
  for (const statement of body) {
    if (statement.type === 'block' && statement.routine) continue
    const all = allStatements([statement])
    const missing = neededBy(statement).find((variable) => doubtful.has(variable))
    const fails = missing !== undefined && all.every(fitsInFunction)
    if (fails) refusals.push(refusalFor('maybe-unset', statement.line, missing.output))
    for (const node of all.flatMap(expressionsOf).flatMap(descendants)) {
      const variable = askedBy(node.type === 'unary' ? node.operand : node)
      // What follows `!exists()` sets the variable or leaves, as does the `:else` of `exists()`.
      if (variable && (node.type === 'unary' || hasElse(statement))) settled.add(variable)
      if (variable?.home === 'outer' && !settled.has(variable)) doubtful.add(variable)
    }
    for (const variable of all.flatMap(assignedBy)) {
      if (fails && statement.type === 'let') doubtful.add(variable)
      else settled.add(variable)
    }
    for (const variable of doubtful) if (settled.has(variable)) doubtful.delete(variable)
    if (all.some(maySetAnything)) doubtful.clear()
    // An included syntax script sets the variables of the buffer.
    if (all.some(includesSyntax))
      for (const variable of doubtful)
        if (variable.output.startsWith('b:')) doubtful.delete(variable)
  }
}

function askedBy(node: Expression): Variable | undefined {
  return node.type === 'call' && node.builtin === 'exists' ? node.asked : undefined
}

function hasElse(statement: Statement): boolean {
  return statement.type === 'block' && statement.clauses.at(-1)?.name === 'else'
}

function variablesIn(nodes: Expression[]): Variable[] {
  return nodes.flatMap((node) => (node.type === 'name' && node.variable) || [])
}

function assignedBy(statement: Statement): Variable[] {
  return statement.type === 'let' ? variablesIn(statement.targets.items) : []
}

/** The variables that it is certain to read or remove, unless it asks about one first. */
function neededBy(statement: Statement): Variable[] {
  if (statement.modifiers) return []
  if (statement.type === 'unlet') return statement.bang ? [] : variablesIn(statement.targets)
  const value =
    statement.type === 'let'
      ? statement.value
      : statement.type === 'block' && statement.clauses[0].value
  const nodes = value ? descendants(value) : []
  const isGuarded = (node: Expression): boolean =>
    askedBy(node) !== undefined ||
    node.type === 'ternary' ||
    (node.type === 'binary' && /^(?:&&|\|\|)$/.test(node.operator))
  return nodes.some(isGuarded) ? [] : variablesIn(nodes)
}

function fitsInFunction(statement: Statement): boolean {
  const defines = statement.type === 'block' && statement.routine !== undefined
  return !defines && statement.type !== 'jump' && !/<s(?:file|lnum)>/.test(statement.source.text)
}

function includesSyntax(statement: Statement): boolean {
  const isSyntax = statement.type === 'command' && statement.name === 'syntax'
  return isSyntax && /^\s*include\b/.test(String(statement.parts[0]))
}

function maySetAnything(statement: Statement): boolean {
  const { type } = statement
  if (type === 'kept' || type === 'evaluate') return true
  if (type === 'echo') return statement.name === 'execute'
  if (type !== 'command') return false
  return statement.user === true || /^(?:runtime|source|packadd)$/.test(statement.name)
}
