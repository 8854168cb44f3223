/** The first pass: finds the variable or function that each name means, and where each is used. */

import { attempt } from '../../messages.ts'
import { convertLimits } from '../limits.ts'
import { refuse } from '../refusals.ts'
import type { Block, Call, Expression, Head, Lambda, Part, Statement } from '../syntax/ast.ts'
import { constantText } from '../syntax/strings.ts'
import { childrenOf, descendants } from '../syntax/walk.ts'
import type { Refusal } from '../types.ts'
import { words } from '../vim/words.ts'
import { catchesErrors, checkFinally, mayBeConstant } from './flow.ts'
import { newRoutine, newVariable } from './gather.ts'
import { resolveKept } from './kept.ts'
import type { Occurrence, Place, Program } from './model.ts'
import { type Context, functionNamed, lookUp, nameIn, resolveCallee, touch } from './scope.ts'

/** How a value is used: as a condition, not at all, or in any other way. */
type Use = 'test' | 'discard' | 'value'

const callsAtOnce = words(`
  map mapnew filter indexof foreach sort uniq reduce substitute call search searchpos searchpair
  searchpairpos`)

/** The argument in which a builtin takes a function by its name. */
export const functionArguments: ReadonlyMap<string, number> = new Map([
  ['function', 0],
  ['funcref', 0],
  ['call', 0],
  ['sort', 1],
  ['uniq', 1],
  ['reduce', 1],
  ['timer_start', 1],
  ['listener_add', 0],
  ['prompt_setcallback', 1],
  ['prompt_setinterrupt', 1],
])

export function resolve(program: Program, refusals: Refusal[]): void {
  new Resolver(program, refusals).block(program.body, { program }, undefined, false)
}

class Resolver {
  private readonly program: Program
  private readonly refusals: Refusal[]

  constructor(program: Program, refusals: Refusal[]) {
    this.program = program
    this.refusals = refusals
  }

  block(block: Statement[], outer: Omit<Context, 'place'>, parent?: Place, loop = false): void {
    const depth = parent ? parent.depth + 1 : 0
    const inLoop = loop || parent?.inLoop === true
    const caught = parent !== undefined && (parent.caught || catchesErrors(parent.statement, block))
    block.forEach((statement, index) => {
      const place = { statement, block, index, parent, depth, inLoop, caught }
      this.judge(statement, () => this.statement(statement, { ...outer, place }))
    })
  }

  private judge(head: Head, step: () => void): void {
    const done = attempt(this.refusals, () => {
      step()
      return true
    })
    head.faulty ||= !done
  }

  private statement(statement: Statement, context: Context): void {
    switch (statement.type) {
      case 'let': {
        const { operator, targets, value } = statement
        statement.skippable = context.skippable
        statement.caught = context.place.caught
        this.expression(value, context)
        for (const target of targets.items) {
          this.target(target, context, operator === '=' ? 'assign' : 'change')
          if (target.type === 'name' && target.variable && (targets.unpack || operator !== '=')) {
            target.variable.valued = true
          }
        }
        break
      }
      case 'kept':
        resolveKept(statement, context)
        break
      case 'unlet':
        for (const target of statement.targets) this.pin(target, context, false)
        break
      case 'evaluate':
        this.expression(statement.value, context, 'discard')
        break
      case 'echo':
        for (const arg of statement.args) this.expression(arg, context)
        break
      case 'jump':
        if (statement.value) this.expression(statement.value, context)
        if (statement.name !== 'return') break
        if (!context.routine || context.detached) refuse('misplaced', statement.line, 'return')
        checkFinally(context.place)
        context.routine.returnsValue ||= statement.value !== undefined
        break
      case 'command':
        for (const part of statement.parts) this.part(part, context)
        break
      case 'block':
        if (statement.routine) this.definition(statement, context)
        else this.clauses(statement, context)
    }
  }

  private clauses(block: Block, context: Context): void {
    let { skippable } = context
    for (const clause of block.clauses) {
      const { name, value, targets, body } = clause
      if (value)
        this.judge(clause, () => this.expression(value, context, name === 'for' ? 'value' : 'test'))
      for (const target of targets?.items ?? []) this.target(target, context, 'bind')
      // Vim 9.0 compiles an `:elseif` even in a branch that it skips, and must find its variables.
      if (name === 'elseif' && value && context.skippable) {
        for (const node of descendants(value)) {
          if (node.type === 'name' && node.variable) node.variable.outermost = true
        }
      }
      skippable ||= name !== 'for' && value !== undefined && mayBeConstant(value)
      this.block(body, { ...context, skippable }, context.place, name === 'for' || name === 'while')
    }
  }

  private definition(block: Block, context: Context): void {
    const [{ body, signature }] = block.clauses
    if (context.routine || context.detached) refuse('nested-function', block.line)
    if (block.routine) block.routine.place = context.place
    const inner = {
      ...context,
      routine: block.routine,
      definition: context.place,
      skippable: false,
    }
    for (const { fallback } of signature?.params ?? []) {
      if (fallback) this.expression(fallback, inner)
    }
    this.block(body, inner)
  }

  private part(part: Part, context: Context): void {
    if (typeof part === 'string') return
    const detached = { ...context, detached: context.detached ?? context.place }
    if ('body' in part) this.block(part.body, detached, context.place)
    else if ('expression' in part) {
      const later = part.role === 'mapping' || part.role === 'option'
      this.expression(part.expression, later ? detached : context)
    } else if (part.role === 'lock') this.pin(part.target, context, true)
    else {
      this.target(part.target, context, 'assign')
      if (part.target.type === 'name' && part.target.variable) part.target.variable.valued = true
    }
  }

  private target(node: Expression, context: Context, role: Occurrence['role']): void {
    if (node.type !== 'name') {
      this.expression(node, context)
      return
    }
    const variable = touch(node, context, role)
    if (variable?.home === 'param') refuse('read-only', node.line, `a:${node.name}`)
    if (variable && role === 'bind') variable.valued = true
  }

  /** `:unlet` and `:lockvar`. Removing a declared variable is left out, so it is no use of it. */
  private pin(node: Expression, context: Context, reads: boolean): void {
    if (node.type !== 'name') this.expression(node, context)
    else if (reads) this.expression(node, context)
    else node.variable = lookUp(node, context)
    if (node.type === 'name' && node.variable) node.variable.pinned = true
  }

  private expression(node: Expression, context: Context, use: Use = 'value', depth = 0): void {
    if (depth > convertLimits.nesting) refuse('too-deep', node.line)
    const visit = (child: Expression, how?: Use): void =>
      this.expression(child, context, how, depth + 1)
    if (node.type === 'name') {
      const variable = touch(node, context, 'read')
      if (variable) variable[use === 'test' ? 'tested' : 'valued'] = true
    } else if (node.type === 'call') {
      if (node.callee.type === 'name') resolveCallee(node, node.callee, context, use)
      else visit(node.callee)
      this.namesInStrings(node, context)
      for (const arg of node.args) {
        if (arg.type === 'lambda')
          this.lambda(arg, context, depth, callsAtOnce.has(node.builtin ?? ''))
        else if (!isArgumentLookUp(node, arg)) visit(arg)
      }
    } else if (node.type === 'lambda') {
      this.lambda(node, context, depth, false)
    } else if (node.type === 'group') {
      visit(node.inner, use)
    } else {
      const logical = 'operator' in node && ['!', '&&', '||'].includes(node.operator)
      for (const child of childrenOf(node)) {
        visit(child, logical || (node.type === 'ternary' && child === node.test) ? 'test' : 'value')
      }
      if (node.type === 'member' && node.dot) {
        node.keyIsName = nameIn(node.key, node.called, context)
        this.program.dots.push(node)
      }
    }
  }

  private lambda(node: Lambda, context: Context, depth: number, immediate: boolean): void {
    const names = node.fromString === 'item' ? ['v:key', 'v:val'] : node.params
    const params = names.map((name) => newVariable(name, 'param'))
    node.routine = { ...newRoutine(node), parent: context.routine, params, immediate }
    this.program.routines.push(node.routine)
    this.expression(node.body, { ...context, routine: node.routine }, 'value', depth + 1)
  }

  /** `function('s:name')`, `exists('name')` and `get(a:, 1)` name things without an expression. */
  private namesInStrings(call: Call, context: Context): void {
    const [first] = call.args
    if (first?.type === 'name' && isArgumentLookUp(call, first)) {
      first.variable = touch({ ...first, name: '000' }, context, 'read')
    }
    const text = constantText(call.args[functionArguments.get(call.builtin ?? '') ?? 0]) ?? ''
    if (functionArguments.has(call.builtin ?? '')) {
      call.named = functionNamed(text, this.program)
      if (call.named) call.named.valued = true
      if (call.named && call.builtin === 'call') context.routine?.calls.add(call.named)
    } else if (/^(?:get|[gs]et(?:buf|win|tab)var)$/.test(call.builtin ?? '')) {
      const dictionary = first?.type === 'name' && first.name === '' ? first.scope : ''
      const scope = call.builtin === 'get' ? dictionary : call.builtin?.charAt(3)
      call.asked = this.program.variables.get(`${scope}:${constantText(call.args[1])}`)
      if (call.asked) call.asked.pinned = true
    } else if (call.builtin === 'exists' || call.builtin === 'islocked') {
      const [, scope = '', name] = /^(?:([gbwtsla]):)?(\w[\w#]*)(?![\w#:])/.exec(text) ?? []
      if (!name || !first) return
      const node = { type: 'name' as const, line: call.line, scope, name }
      const variable = lookUp(node, context)
      if (!variable) return
      variable.pinned = true
      call.asked = variable
    }
  }
}

/** True for the `a:` of `get(a:, 1, default)`. */
export function isArgumentLookUp(call: Call, arg: Expression | undefined): boolean {
  const [subject, key] = call.args
  const scope = subject?.type === 'name' && subject.scope === 'a' && subject.name === ''
  return (
    call.builtin === 'get' &&
    arg === subject &&
    scope &&
    /^[1-9]\d?$/.test(key?.type === 'number' ? key.text : (constantText(key) ?? ''))
  )
}
