/** Walks the statements: opens and closes scopes, declares names, and notes what is assigned. */
import { attempt } from '../../messages.ts'
import { refusalFor, refuse } from '../refusals.ts'
import type * as Ast from '../syntax/ast.ts'
import { resolveOptionValue, resolveScript } from './embedded.ts'
import { resolveExpression, resolveName } from './expression.ts'
import { checkLoop } from './loops.ts'
import { blockIn, outsideFunctions, type Program, type Scope, type Variable } from './scope.ts'
import { any, checkFits, itemOf, string } from './types.ts'

/** The word that opens the block which each of these continues or ends. */
const openers: Record<string, string> = {
  elseif: 'if',
  else: 'if',
  endif: 'if',
  endwhile: 'while',
  endfor: 'for',
  catch: 'try',
  finally: 'try',
  endtry: 'try',
  '}': '{',
}

export function resolveBlock(body: Ast.Statement[], outer: Scope, program: Program): void {
  const open: { statement: Ast.Keyword; at: number; around: Scope }[] = []
  let scope = outer
  for (const [at, statement] of body.entries()) {
    const name = statement.is === 'keyword' ? statement.name : ''
    const block = open.at(-1)
    const continues = Object.hasOwn(openers, name)
    if (continues && block?.statement.name !== openers[name]) {
      program.refusals.push(refusalFor('unmatched', statement.line, name))
      continue
    }
    if (block && continues) scope = block.around
    attempt(program.refusals, () => resolveStatement(statement, scope, program))
    if (statement.is !== 'keyword') continue
    if (/^(?:end|\})/.test(name)) {
      if (block && name === 'endfor')
        checkLoop(block.statement, body.slice(block.at + 1, at), program)
      open.pop()
    } else if (continues) scope = blockIn(scope)
    else if (/^(?:if|while|for|try|\{)$/.test(name)) {
      if (open.push({ statement, at, around: scope }) > 200) refuse('too-deep', statement.line)
      if (name === 'for') scope = counterScope(statement, scope, program)
      scope = blockIn(scope, name === 'for' || name === 'while')
    }
  }
  for (const { statement } of open)
    program.refusals.push(refusalFor('unmatched', statement.line, statement.name))
}

function counterScope({ targets, values }: Ast.Keyword, around: Scope, program: Program): Scope {
  const scope = blockIn(around)
  const item = itemOf(values[0]?.type)
  attempt(program.refusals, () => {
    if (targets) declareAll(targets, item, { role: 'counter', constant: true }, scope, program)
  })
  return scope
}

export function declare(
  binding: Ast.Binding,
  facts: Pick<Variable, 'role' | 'type'> & Partial<Variable>,
  scope: Scope,
  program: Program,
): Variable {
  const { name, line } = binding
  const { routine: owner, inBlock, inLoop: perRound } = scope
  const variable: Variable = { name, spelled: name, owner, inBlock, perRound, ...facts }
  const known = scope.names.get(name)
  if (known && !known.free && name !== '_') refuse('redeclared', line, name)
  scope.names.set(name, variable)
  program.variables.push(variable)
  if (inBlock && !owner) program.blockNames.add(name)
  binding.variable = variable
  return variable
}

function declareAll(
  { items, unpack, rest }: Ast.Targets<Ast.Binding>,
  value: Ast.Type | undefined,
  facts: Pick<Variable, 'role'> & Partial<Variable>,
  scope: Scope,
  program: Program,
): void {
  for (const [at, binding] of items.entries()) {
    if (/[:#]/.test(binding.name)) {
      program.assigned.add(binding.name)
      continue
    }
    const given = unpack && !(rest && at === items.length - 1) ? itemOf(value) : value
    const inferred = !given || given.kind === 'special' ? any : given
    declare(binding, { ...facts, type: binding.declared ?? inferred }, scope, program)
    checkFits(given, binding.declared, binding.line)
  }
}

export function resolveRoutine(
  routine: Ast.Routine,
  around: Scope,
  program: Program,
  given: Ast.Type[] = [],
): Ast.Type {
  const scope: Scope = { names: new Map(), parent: around, routine, inBlock: false, inLoop: false }
  routine.parent = around.routine
  routine.captures = new Set()
  program.routines.push(routine)
  for (const [at, param] of routine.params.entries()) {
    const fallback = param.fallback && resolveExpression(param.fallback, scope, program)
    const type = param.declared ?? (param.rest ? { kind: 'list' } : (fallback ?? given[at] ?? any))
    declare(
      param,
      { role: param.rest ? 'variable' : 'parameter', type, constant: true },
      scope,
      program,
    )
  }
  if (Array.isArray(routine.body)) {
    resolveBlock(routine.body, scope, program)
    return { kind: 'func', item: routine.returns }
  }
  const result = resolveExpression(routine.body, scope, program)
  return { kind: 'func', item: routine.returns ?? result }
}

function resolveStatement(statement: Ast.Statement, scope: Scope, program: Program): void {
  const of = (node: Ast.Expression): Ast.Type => resolveExpression(node, scope, program)
  const { line } = statement
  if ('exported' in statement && statement.exported && !program.autoload)
    program.refusals.push(refusalFor('export', line))
  if (program.building && /^(?:declare|def|function)$/.test(statement.is))
    refuse('built-script', line)
  switch (statement.is) {
    case 'evaluate':
      of(statement.value)
      break
    case 'declare': {
      const { targets, value, constant, exported } = statement
      const facts = {
        role: 'variable',
        constant,
        shared: exported ? 'exported' : undefined,
      } as const
      // With `noclear`, a script keeps a value by `var x: number = exists('x') ? x : 0`.
      const seesItself = !scope.routine && value?.is === 'ternary' && targets.items[0]?.declared
      if (seesItself) declareAll(targets, undefined, facts, scope, program)
      // The name is declared even if its value is refused, so that its uses are not refused too.
      const type = attempt(program.refusals, () => resolveValue(statement, scope, program))
      const startsEmpty = !type || (value?.is === 'list' && value.items.length === 0)
      if (!seesItself) declareAll(targets, type, { ...facts, startsEmpty }, scope, program)
      break
    }
    case 'assign': {
      const { targets, value, operator } = statement
      statement.user = scope.routine
      const type = resolveValue(statement, scope, program)
      for (const target of targets.items) {
        resolveTarget(target, scope, program, operator)
        if (target.is === 'option' && value) resolveOptionValue(target.text, value, scope, program)
        else if (operator === '=' && !targets.unpack && target.is === 'name' && target.variable)
          checkFits(type, target.type, line)
      }
      break
    }
    case 'def':
      resolveDef(statement, scope, program)
      break
    case 'keyword':
      statement.user = scope.routine
      statement.values.forEach(of)
      if (statement.name === 'return')
        checkFits(statement.values[0]?.type, scope.routine?.returns, line)
      if (statement.name === 'execute') resolveScript(statement.values, 'command', scope, program)
      break
    case 'command':
      for (const part of statement.parts) resolvePart(part, scope, program)
  }
}

function resolveValue(
  { value, heredoc }: Ast.Declaration | Ast.Assignment,
  scope: Scope,
  program: Program,
): Ast.Type | undefined {
  for (const part of heredoc?.lines.flat() ?? [])
    if (typeof part !== 'string') resolveExpression(part, scope, program)
  if (heredoc) return { kind: 'list', item: string }
  return value && resolveExpression(value, scope, program)
}

function resolveTarget(
  target: Ast.Expression,
  scope: Scope,
  program: Program,
  operator = '=',
): void {
  if (target.is !== 'name') {
    resolveExpression(target, scope, program)
    return
  }
  target.type = resolveName(target, scope, program, 'assign')
  program.assigned.add(target.name)
  const { variable } = target
  if (!variable) return
  // `+=` changes a list or a blob in place.
  if (operator === '+=' && /^(?:list|blob)$/.test(variable.type.kind)) return
  if (variable.constant) refuse('constant', target.line, target.name)
  variable.reassigned =
    scope.routine === variable.owner ? (variable.reassigned ?? 'owner') : 'inner'
}

function resolveDef({ name, routine }: Ast.Definition, scope: Scope, program: Program): void {
  if (!scope.routine) {
    routine.self = name.variable
    program.later.push(() => resolveRoutine(routine, scope, program))
    return
  }
  const type: Ast.Type = { kind: 'func', item: routine.returns }
  if (!name.name.startsWith('g:'))
    routine.self = declare(
      name,
      { role: 'variable', type, routine, constant: true },
      scope,
      program,
    )
  else
    name.variable = routine.self = {
      name: name.name,
      spelled: name.name.slice(2),
      role: 'function',
      type,
      shared: 'global',
    }
  resolveRoutine(routine, scope, program)
}

function resolvePart(part: Ast.Part, scope: Scope, program: Program): void {
  if (typeof part === 'string') return
  const waits = /^(?:later|mapping|option|name)$/.test(part.role)
  const at = waits ? outsideFunctions(scope) : scope
  const work = (): void => {
    if ('body' in part) resolveBlock(part.body, blockIn(at), program)
    else if (part.role === 'target') resolveTarget(part.expression, at, program)
    else if (part.role === 'name' && part.expression.is === 'name')
      resolveName(part.expression, at, program, 'call')
    else resolveExpression(part.expression, at, program)
  }
  if (waits && !program.building) program.later.push(work)
  else work()
}
