/** Calls of the script's own functions, of functions elsewhere, and of function values. */
import { Kind } from '../analysis/kinds.ts'
import type { Routine } from '../analysis/model.ts'
import { refuse } from '../refusals.ts'
import type { Call, Name } from '../syntax/ast.ts'
import { printBuiltin } from './builtin.ts'
import { type Code, demand, tight } from './coerce.ts'
import { codeOf, printExpression, printItems, printValue } from './expression.ts'
import { scopeNote } from './function.ts'
import { Level } from './level.ts'
import type { Printer } from './printer.ts'
import { printSubscript } from './subscript.ts'
import { returnsBool } from './types.ts'

/** `discarded`: nothing uses the result, so there need not be one. */
export function printCall(p: Printer, node: Call, discarded = false): Code {
  if (node.builtin) return printBuiltin(p, node, node.builtin, discarded)
  const { callee } = node
  const args = node.args.map((arg) => printValue(p, arg))
  if (callee.type !== 'name' || callee.variable) {
    const mayUseSelf = 'subject' in callee && (callee.kinds ?? 0) & Kind.unknown
    if (mayUseSelf && p.compiled && p.isPlugin) refuse('method-call', node.line)
    const value = 'subject' in callee ? printSubscript(p, callee, true) : printExpression(p, callee)
    return assembled(p, node, tight(demand(value, Kind.func, 'a call'), Level.atom), args)
  }
  if (callee.routine?.node.type === 'block') checkArity(node, callee.routine)
  const code = assembled(p, node, functionName(p, callee), args)
  return { ...code, bool: callee.routine && returnsBool(callee.routine) }
}

export function functionName(p: Printer, { routine, scope, name, line }: Name): string {
  if (routine) {
    p.note(scopeNote(routine), line)
    return routine.output
  }
  if (name.includes('#')) return name
  if (scope !== 's') {
    p.note('global-function', line)
    return `g:${name}`
  }
  p.note('script-function', line)
  const free = name.charAt(0).toUpperCase() + name.slice(1)
  if (!/^[A-Z]/.test(free) || p.program.taken.has(free)) refuse('undefined-function', line, name)
  p.freeFunctions.add(free)
  return free
}

export function hasTypedWords(node: Call): boolean {
  return node.args.some((arg) => arg.type === 'placeholder' && /^<f-/i.test(arg.text))
}

function checkArity(node: Call, { node: definition, params, rest, output }: Routine): void {
  const signature = definition.type === 'block' ? definition.clauses[0].signature : undefined
  const required = signature?.params.filter((param) => !param.fallback).length ?? 0
  const { length } = node.args
  if (!hasTypedWords(node) && (length < required || (length > params.length && !rest))) {
    refuse('argument-count', node.line, output)
  }
}

/** The call with its arguments in place, as a method where the source had one. */
export function assembled(p: Printer, node: Call, name: string, args: Code[]): Code {
  const { method } = node
  const items = args.map(({ text }, index) => ({ lead: node.args[index]?.lead, text }))
  const receiver = method && args[method.receiver]
  if (method) items.splice(method.receiver, 1)
  const prefix = receiver ? `${tight(receiver, Level.atom)}${p.gap(method.lead, '')}->` : ''
  return codeOf(node, `${prefix}${name}(${printItems(p, items, node)})`)
}
