/** Before names are resolved: collects the functions, and the variables that each one assigns. */

import { attempt } from '../../messages.ts'
import { refusalFor, refuse } from '../refusals.ts'
import type { Block, Expression, Kept, Name, Signature, Statement } from '../syntax/ast.ts'
import { allStatements, descendants, expressionsOf } from '../syntax/walk.ts'
import type { Refusal } from '../types.ts'
import { findBuiltNames } from './built-names.ts'
import { keptFunctions, keptText, keptVariables } from './kept.ts'
import type { Program, Routine, Variable } from './model.ts'
import { isVimrc } from './outside.ts'

const holdsScript =
  /(?:^|\|)[\s:]*(?:sil\w*!?\s+)?(?:let|unlet|call|echo\w*|if|for|return|au(?:tocmd)?!?|com(?:mand)?!?|fu(?:nc\w*)?!)\s/

export function newVariable(name: string, home: Variable['home']): Variable {
  return { name, home, output: name, type: { kinds: 0 }, occurrences: [], writes: 0 }
}

export function newRoutine(node: Routine['node']): Routine {
  const sets = {
    arities: new Set<number>(),
    calls: new Set<Routine>(),
    changes: new Set<Variable>(),
    locals: new Map(),
  }
  return { node, output: '', params: [], result: { kinds: 0 }, open: false, ...sets }
}

/** A snippet is no `script`. */
export function gather(
  body: Statement[],
  script: { source: string; keepsNames: boolean; path: string } | undefined,
  refusals: Refusal[],
): Program {
  const source = script?.source
  const statements = allStatements(body)
  const kept = statements.filter((statement) => statement.type === 'kept')
  const keptCode = kept.map(keptText).join('\n')
  const built = findBuiltNames(source ?? '', keptCode, script?.keepsNames)
  const program: Program = {
    body,
    snippet: source === undefined,
    isPlugin:
      built.keepsNames ||
      /^[ \t]*fu\w{0,6}!? +\w+#|(?:^|\|)[ \t]*fini(?:sh?)?\b/m.test(source ?? ''),
    isVimrc: script !== undefined && isVimrc(script.source, script.path),
    built,
    state: built.storesUnnamed ? 'state' : undefined,
    autoloaded: new Set(source?.match(/(?<=\w#)\w+(?![\w#])/g)),
    variables: new Map(),
    functions: new Map(),
    routines: [],
    taken: new Set(),
    dots: [],
    texts: new Set(),
    storedCommands: new Set(),
    words: new Set(),
    optionsSet: new Set(),
  }
  const deleted = new Set(keptCode.match(/(?<=\bdelf\w{0,8}!? {1,9})s:\w+/g))
  const outermost = new Set(body)
  const owners = new Map<Statement, Routine>()
  for (const statement of kept) defineKept(statement, program)
  for (const statement of statements) {
    const signature = statement.type === 'block' && statement.clauses[0].signature
    if (signature) {
      // Vim 9.0 rejects an `:export` in a branch that it skips.
      const mayExport = outermost.has(statement) && isItsFile(script?.path, signature.name.name)
      const routine = define(statement, signature, program, mayExport && !built.keepsNames)
      const before = refusals.length
      attempt(refusals, () => register(routine, signature, program, owners.has(statement)))
      if (deleted.has(routine.output)) refusals.push(refusalFor('delete-function', statement.line))
      routine.faulty = statement.faulty || refusals.length > before
      for (const inner of allStatements(statement.clauses[0].body)) owners.set(inner, routine)
    }
    for (const target of assignedBy(statement)) {
      if (target.type === 'name') declare(target, owners.get(statement), program)
      const option = target.type === 'option' && target.name.replace(/^.:/, '')
      if (option) program.optionsSet.add(option).add(`&${option}`)
    }
    gatherTexts(statement, program)
  }
  for (const name of keptVariables(keptCode)) sharedVariable(program, 's', name)
  for (const [key, name = ''] of ((built.globalPrefix && source) || keptCode).matchAll(
    /\bs:(\w+)(?![\w({])/g,
  )) {
    if ((built.globalPrefix || built.isStored(name)) && !program.functions.has(key))
      sharedVariable(program, 's', name)
  }
  return program
}

/** Only a file's place below an `autoload` folder gives an exported name its prefix. */
function isItsFile(path: string | undefined, name: string): boolean {
  const file = `/autoload/${name.split('#').slice(0, -1).join('/')}.vim`
  return !path || `/${path}`.endsWith(file)
}

function defineKept(statement: Kept, program: Program): void {
  const text = keptText(statement)
  for (const { key, header, first } of keptFunctions(statement)) {
    const name = key.slice(2)
    if (program.built.isEither(name)) continue
    const known = program.functions.get(key)
    if (known) known.repeated = true
    // A function that stands in for another could pass on neither a range nor a dictionary.
    const fixed = key.startsWith('s:') && program.built.needsOldName(name)
    const output = name.includes('#') ? name : key
    const node = first ? statement : { ...statement }
    const routine = known ?? { ...newRoutine(node), output, open: true }
    routine.fixed ||= fixed && (!first || /\)[ \w]*\b(?:dict|range)\b/.test(header))
    // It may look for its own name in the call stack.
    routine.fixed ||=
      key.startsWith('s:') && /<s(?:file|tack)>/.test(text) && text.split(name).length > 2
    if (fixed && !/^[A-Z]/.test(name)) routine.oldName = routine.fixed ? undefined : key
    program.functions.set(key, routine)
  }
}

/** The variable of the script or the editor that a prefix and a name mean. */
export function sharedVariable(program: Program, scope: string, name: string): Variable {
  const key = `${scope}:${name}`
  const known = program.variables.get(key)
  if (known) return known
  const prefix = scope === 's' ? program.built.globalPrefix : undefined
  const stored = scope === 's' && !prefix && program.built.isStored(name)
  if (stored) program.state = 'state'
  const home = scope === 's' && !stored && !prefix ? 'script' : 'outer'
  const variable = { ...newVariable(name, home), output: prefix ? prefix + name : key, stored }
  program.variables.set(key, variable)
  return variable
}

function declare({ scope, name }: Name, routine: Routine | undefined, program: Program): void {
  if (routine && (scope === '' || scope === 'l') && !name.includes('#')) {
    if (!routine.locals.has(name)) routine.locals.set(name, newVariable(name, 'local'))
  } else if (!/[lav]/.test(scope)) {
    sharedVariable(program, scope || 'g', name)
  }
}

function assignedBy(statement: Statement): Expression[] {
  if (statement.type === 'let') return statement.targets.items
  if (statement.type === 'block') return statement.clauses[0].targets?.items ?? []
  if (statement.type !== 'command' || statement.name !== 'redir') return []
  return expressionsOf(statement)
}

function define(block: Block, signature: Signature, program: Program, mayExport: boolean): Routine {
  const { name, scope } = signature.name
  const key = `${scope || 'g'}:${name}`
  const params = signature.params.map((param) => newVariable(param.name, 'param'))
  const rest = signature.varargs ? newVariable('args', 'param') : undefined
  const last = name.slice(name.lastIndexOf('#') + 1)
  // An exported function is known to its own script by the last part of its name.
  const isTaken = program.built.needsOldName(last) && program.built.defines(last)
  const exported = /#[A-Z]\w*$/.test(name) && !isTaken && mayExport
  const built = scope === 's' && program.built.needsOldName(name)
  const lowerCase = name.includes('#') ? !exported : built && !/^[A-Z]/.test(name)
  const oldName = lowerCase ? key.replace(/^g:/, '') : undefined
  const open = scope !== 's' || built
  block.routine = { ...newRoutine(block), output: key, params, rest, open, exported, oldName }
  program.routines.push(block.routine)
  return block.routine
}

/** Makes the function known by its name, and refuses a header that has no Vim9 form. */
function register(
  routine: Routine,
  { name, attributes }: Signature,
  program: Program,
  nested: boolean,
): void {
  const {
    output: key,
    node: { line },
  } = routine
  const known = program.functions.get(key)
  if (known) known.repeated = true
  else program.functions.set(key, routine)
  if (nested) refuse('nested-function', line)
  if (attributes.includes('dict')) refuse('dict-function', line)
  if (attributes.includes('range')) refuse('range-function', line)
  if (program.snippet && key.includes('#')) refuse('autoload-function', line, name.name)
  if (!/^(?:s:\w+|g:[A-Z]\w*|g:.*#.*)$/.test(key)) {
    refuse('syntax', line, 'a function name that starts with a capital or `s:`')
  }
  // Vim 9.0 takes `Name` for `prefix#Name`, and a name that may be built cannot give way.
  const isTaken =
    /^s:[A-Z]/.test(key) &&
    program.autoloaded.has(name.name) &&
    program.built.needsOldName(name.name)
  if (known || isTaken || program.built.isEither(name.name))
    refuse('defined-twice', line, name.name)
}

function gatherTexts(statement: Statement, program: Program): void {
  const strings = expressionsOf(statement)
    .flatMap(descendants)
    .flatMap((node) => (node.type === 'string' ? node.value : []))
  const parts = statement.type === 'command' ? statement.parts : []
  if (statement.type === 'kept') gatherKeptTexts(statement, program)
  for (const text of [...strings, ...parts.filter((part) => typeof part === 'string')]) {
    program.texts.add(text)
    if (statement.type !== 'echo' && holdsScript.test(text)) program.storedCommands.add(text)
    const sets =
      statement.type === 'command' ? /^set/.test(statement.name) : /\bse(?:t|tl\w*)? /.test(text)
    for (const [word] of text.matchAll(/\w+/g)) {
      program.words.add(word)
      if (sets) program.optionsSet.add(word)
    }
  }
}

function gatherKeptTexts(statement: Kept, program: Program): void {
  for (const { name, tokens } of statement.lines.flatMap(({ commands }) => commands)) {
    for (const { kind, text } of name === 'execute' ? [] : tokens) {
      const value = kind === 'string' ? text.slice(1, -1) : ''
      if (holdsScript.test(value)) program.storedCommands.add(value)
    }
  }
  for (const text of keptText(statement).split('\n')) {
    program.texts.add(text)
    const sets = /\bse(?:t|tl\w*)? |\blet &/.test(text)
    for (const [word] of text.matchAll(/\w+/g)) {
      program.words.add(word)
      if (sets) program.optionsSet.add(word)
    }
  }
}
