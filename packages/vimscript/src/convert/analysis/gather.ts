/** Before names are resolved: collects the functions, and the variables that each one assigns. */
import { refuse } from '../refusals.ts'
import type { Block, Expression, Lambda, Name, Signature, Statement } from '../syntax/ast.ts'
import { allStatements, descendants, expressionsOf } from '../syntax/walk.ts'
import type { Program, Routine, Variable } from './model.ts'

const holdsScript =
  /^[\s:]*(?:sil\w*!?\s+)?(?:let|unlet|call|echo\w*|if|for|return|au(?:tocmd)?!?|com(?:mand)?!?)\s/

export function newVariable(name: string, home: Variable['home']): Variable {
  return { name, home, output: name, type: { kinds: 0 }, occurrences: [], writes: 0 }
}

export function newRoutine(node: Block | Lambda): Routine {
  const sets = {
    arities: new Set<number>(),
    calls: new Set<Routine>(),
    changes: new Set<Variable>(),
    locals: new Map(),
  }
  return { node, output: '', params: [], result: { kinds: 0 }, open: false, ...sets }
}

export function gather(body: Statement[], snippet: boolean): Program {
  const program: Program = {
    body,
    snippet,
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
  const owners = new Map<Statement, Routine>()
  for (const statement of allStatements(body)) {
    const signature = statement.type === 'block' && statement.clauses[0].signature
    if (signature) {
      if (owners.has(statement)) refuse('nested-function', statement.line)
      const routine = define(statement, signature, program)
      for (const inner of allStatements(statement.clauses[0].body)) owners.set(inner, routine)
    }
    for (const target of assignedBy(statement)) {
      if (target.type === 'name') declare(target, owners.get(statement), program)
      const option = target.type === 'option' && target.name.replace(/^.:/, '')
      if (option) program.optionsSet.add(option).add(`&${option}`)
    }
    gatherTexts(statement, program)
  }
  return program
}

/** The variable of the script or the editor that a prefix and a name mean. */
export function sharedVariable(program: Program, scope: string, name: string): Variable {
  const key = `${scope}:${name}`
  const variable = program.variables.get(key) ?? {
    ...newVariable(name, scope === 's' ? 'script' : 'outer'),
    output: key,
  }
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

function define(block: Block, signature: Signature, program: Program): Routine {
  const { name, scope } = signature.name
  const { line } = block
  if (signature.attributes.includes('dict')) refuse('dict-function', line)
  if (signature.attributes.includes('range')) refuse('range-function', line)
  const exported = name.includes('#')
  if (exported && (program.snippet || !/#[A-Z]\w*$/.test(name)))
    refuse('autoload-function', line, name)
  if (!/^(?:s:\w+|g?:[A-Z]\w*|g?:.*#.*)$/.test(`${scope}:${name}`)) {
    refuse('syntax', line, 'a function name that starts with a capital or `s:`')
  }
  const key = `${scope || 'g'}:${name}`
  if (program.functions.has(key)) refuse('defined-twice', line, name)
  const params = signature.params.map((param) => newVariable(param.name, 'param'))
  const rest = signature.varargs ? newVariable('args', 'param') : undefined
  block.routine = { ...newRoutine(block), output: key, params, rest, open: scope !== 's', exported }
  program.functions.set(key, block.routine)
  program.routines.push(block.routine)
  return block.routine
}

function gatherTexts(statement: Statement, program: Program): void {
  const strings = expressionsOf(statement)
    .flatMap(descendants)
    .flatMap((node) => (node.type === 'string' ? node.value : []))
  const parts = statement.type === 'command' ? statement.parts : []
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
