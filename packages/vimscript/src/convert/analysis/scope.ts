/** Legacy script's rules for what a name means at a place. */
import { refuse } from '../refusals.ts'
import type { Call, Name } from '../syntax/ast.ts'
import { builtins } from '../vim/functions.ts'
import { unprefixedVimVariables } from '../vim/variables.ts'
import { sharedVariable } from './gather.ts'
import type { Occurrence, Place, Program, Routine, Variable } from './model.ts'

export interface Context {
  program: Program
  place: Place
  /** The innermost function or lambda. */
  routine?: Routine
  /** The place of the `:function` around here. */
  definition?: Place
  /** The place of the command around here whose argument Vim9 script does not compile. */
  detached?: Place
  /** In a branch whose condition the compiler may work out, and so skip. */
  skippable?: boolean
}

/** The variable that a name means; nothing for `v:` variables and for a scope's dictionary. */
export function lookUp(node: Name, context: Context): Variable | undefined {
  const { scope, name, line } = node
  const { program } = context
  if (name === '' && scope === 's' && program.state) return undefined
  if (name === '') return /[sla]/.test(scope) ? refuse('scope-dictionary', line, scope) : undefined
  const local = localNamed(node, context)
  if (local) return local
  if (scope === 'v') {
    return name === 'val' || name === 'key' ? refuse('callback-variable', line, name) : undefined
  }
  if (scope === '' && unprefixedVimVariables.has(name)) {
    node.scope = 'v'
    return undefined
  }
  const inner = scope === 'a' || scope === 'l'
  const needsLocal = inner || (scope === '' && !name.includes('#'))
  if (needsLocal && (context.definition || (inner && !program.snippet))) {
    if (isFaulty(context.routine) && /^(?:self|(?:first|last)line)$/.test(name)) return undefined
    if (name === 'self') refuse('dict-function', line)
    if (scope === 'a' && /^(?:first|last)line$/.test(name)) refuse('range-function', line)
    refuse('undefined-variable', line, scope ? `${scope}:${name}` : name)
  }
  if (inner && /^\d/.test(name)) refuse('undefined-variable', line, `${scope}:${name}`)
  const variable = sharedVariable(program, inner || scope === '' ? 'g' : scope, name)
  variable.prefixed ||= !needsLocal
  return variable
}

function isFaulty(routine: Routine | undefined): boolean {
  return routine !== undefined && (routine.faulty === true || isFaulty(routine.parent))
}

function localNamed({ scope, name, line }: Name, context: Context): Variable | undefined {
  const wanted = scope === 'v' ? `v:${name}` : name
  for (let routine = context.routine; routine; routine = routine.parent) {
    const param = routine.params.findLast((variable) => variable.name === wanted)
    if (routine.node.type === 'lambda') {
      if (param && /^[alv]?$/.test(scope)) return param
      const numbered = scope === 'a' && /^\d/.test(name)
      if (numbered && !routine.node.fromString) refuse('lambda-varargs', line)
      continue
    }
    const own = scope === '' || scope === 'l' ? routine.locals.get(name) : undefined
    const found = scope === 'a' ? (/^\d+$/.test(name) ? routine.rest : param) : own
    // With no prefix, `count` is `v:count` even in a function.
    if (own && scope === '' && unprefixedVimVariables.has(name)) refuse('read-only', line, name)
    if (found && context.detached) refuse('local-out-of-reach', line, name)
    return found
  }
  return undefined
}

/** Resolves a name and records its use. */
export function touch(
  node: Name,
  context: Context,
  role: Occurrence['role'],
): Variable | undefined {
  const variable = lookUp(node, context)
  node.variable = variable
  if (!variable) return undefined
  const { definition, detached, routine } = context
  const elsewhere = variable.home === 'local' ? undefined : (definition ?? detached)
  const place = elsewhere ?? context.place
  const written = role !== 'read'
  if (written) {
    variable.writes++
    routine?.changes.add(variable)
  }
  variable.occurrences.push({
    role: elsewhere && written ? 'change' : role,
    place,
    line: node.line,
  })
  variable.shared ||= elsewhere !== undefined || isStored(routine)
  return variable
}

function isStored(routine: Routine | undefined): boolean {
  return routine?.node.type === 'lambda' && (!routine.immediate || isStored(routine.parent))
}

/** Whether a word with no prefix would name a variable here, or a function if it is called. */
export function nameIn(word: string, called: boolean, context: Context): boolean {
  const { program, definition } = context
  if (/^\d+$/.test(word)) return true
  if (called && (builtins.has(word) || /^[A-Z]/.test(word))) return true
  const node: Name = { type: 'name', line: 0, scope: '', name: word }
  if (unprefixedVimVariables.has(word)) return false
  const local = localNamed(node, { ...context, detached: undefined })
  // In `let name = item.name` the variable does not exist yet.
  if (local) return local.home === 'param' || local.occurrences.length > 0
  return !definition && (program.variables.get(`g:${word}`)?.occurrences.length ?? 0) > 0
}

/** A called name is a variable that holds a function if there is one, and else a function. */
export function resolveCallee(call: Call, callee: Name, context: Context, use: string): void {
  const { program, definition } = context
  const { scope, name } = callee
  const key = `${scope || 'g'}:${name}`
  const routine = program.functions.get(key)
  const outer = (scope !== '' || !definition) && !routine && program.variables.has(key)
  const lowerCase = scope === '' && /^[^A-Z][^#]*$/.test(name)
  if (localNamed(callee, context)?.home === 'param' && !builtins.has(scope + name)) {
    markCalled(callee, context)
  } else if (lowerCase) {
    if (hidesBuiltin(name, context.routine)) refuse('hidden-builtin', callee.line, name)
    call.builtin = name
  } else if (outer || /[abwtl]/.test(scope) || localNamed(callee, context)) {
    markCalled(callee, context)
  } else if (routine && !(program.built.keepsNames && name.includes('#'))) {
    // With its names kept, a script calls its autoload functions as others do, who may replace them.
    if (routine.fixed && /^s:[^A-Z]/.test(key)) refuse('built-function', callee.line, key)
    callee.routine = routine
    if (use !== 'discard') routine[use === 'test' ? 'tested' : 'valued'] = true
    let caller = context.routine
    while (caller?.parent) caller = caller.parent
    if (!context.detached) caller?.calls.add(routine)
  } else if (scope === 's' && !program.snippet) {
    refuse('undefined-function', callee.line, key)
  }
}

/** A legacy lambda calls its argument if that is a function, and else the builtin of that name. */
function hidesBuiltin(name: string, routine: Routine | undefined): boolean {
  if (routine?.node.type !== 'lambda') return false
  const hides = !routine.immediate && routine.params.some((param) => param.name === name)
  return hides || hidesBuiltin(name, routine.parent)
}

function markCalled(callee: Name, context: Context): void {
  const variable = touch(callee, context, 'read')
  if (variable) variable.called = variable.valued = true
}

/** The function of this script that a string such as `s:name` or `<SID>name` means. */
export function functionNamed(text: string, program: Program): Routine | undefined {
  return program.functions.get(text.replace(/^<SID>/i, 's:').replace(/^(?![sg]:)/, 'g:'))
}
