/** Resolves every name and type of a script, and plans its closures. */
import { attempt } from '../../messages.ts'
import type { Statement } from '../syntax/ast.ts'
import type { ParseState } from '../syntax/reader.ts'
import { planClosures } from './closures.ts'
import type { Program } from './scope.ts'
import { declare, resolveBlock } from './statement.ts'

export function analyse(
  body: Statement[],
  state: ParseState,
  options: Pick<Program, 'snippet' | 'autoload'>,
): Program {
  const { refusals } = state
  const program: Program = {
    ...options,
    refusals,
    state,
    script: { names: new Map(), inBlock: false, inLoop: false },
    variables: [],
    routines: [],
    blockNames: new Set(),
    later: [],
    read: new Set(),
    assigned: new Set(),
    doubts: new Set(),
    building: false,
  }
  declareFunctions(body, program)
  resolveBlock(body, program.script, program)
  for (const work of program.later) attempt(refusals, work)
  planClosures(program)
  return program
}

/** A function may be called from above its definition, and be defined in each branch of an `:if`. */
function declareFunctions(body: Statement[], program: Program): void {
  for (const statement of body) {
    if (statement.is !== 'def' && statement.is !== 'function') continue
    const { name: binding, exported } = statement
    const routine = statement.is === 'def' ? statement.routine : undefined
    binding.variable = program.script.names.get(binding.name)
    if (binding.variable) continue
    const shared = exported ? 'exported' : /[:#.]/.test(binding.name) ? 'global' : undefined
    const type = { kind: 'func', item: routine?.returns } as const
    const spelled = binding.name.replace(/^g:/, '')
    declare(binding, { role: 'function', type, routine, shared, spelled }, program.script, program)
  }
}
