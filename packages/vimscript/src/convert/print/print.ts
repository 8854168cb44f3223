/** An analysed program to Vim9 text, with its header and the helpers that it calls. */

import { lambdaCalls } from '../analysis/lambda-calls.ts'
import type { Program } from '../analysis/model.ts'
import { freshName } from '../analysis/names.ts'
import { refusalFor } from '../refusals.ts'
import { allStatements } from '../syntax/walk.ts'
import type { Converted, Refusal } from '../types.ts'
import { printGuarded } from './guard.ts'
import { type Helper, helpers } from './helpers.ts'
import { Layout, layOut } from './layout.ts'
import { Printer } from './printer.ts'
import { type Piece, printStatements } from './statement.ts'

/** Of no use if it has added to `refusals`. */
export function print(program: Program, refusals: Refusal[]): Converted {
  const p = new Printer(program, refusals)
  const pieces: Piece[] = []
  if (program.isVimrc) printGuarded(p, program.body, pieces)
  else printStatements(p, program.body, 0, pieces)
  for (const line of program.snippet ? [] : lambdaCalls(program.body)) p.note('strict-lambda', line)
  const layout = new Layout()
  if (!program.snippet) layout.add(headerLines(program))
  for (const line of p.sticky ? p.deferred : []) refusals.push(refusalFor('sticky-legacy', line))
  for (const helper of p.helpers.keys()) layout.add([...helperLines(p, helper), ''])
  if (refusals.length === 0) layOut(p, pieces, layout)
  const variables = [...program.variables.values()].filter(({ home }) => home === 'free')
  const compiled = program.routines.filter(({ node }) => node.type === 'block').length
  return {
    ok: true,
    code: layout.lines.join('\n'),
    lines: layout.groups,
    notes: [...p.notes.values()].sort((a, b) => a.line - b.line),
    free: {
      variables: variables.map(({ output }) => output),
      functions: [...p.freeFunctions],
      commands: [...p.freeCommands],
    },
    ...(!program.snippet && { kept: p.forwarded, functions: { defined: compiled, compiled } }),
  }
}

/** Sourced again, a script must not lose first what it may not define again. */
function headerLines({ body, state, functions }: Program): string[] {
  const finishes = allStatements(body).some(
    (item) => item.type === 'kept' || (item.type === 'jump' && item.name === 'finish'),
  )
  const conditional = [...functions.values()].some(({ place }) => place?.parent)
  const header = [finishes || conditional || state ? 'vim9script noclear' : 'vim9script', '']
  if (!state) return header
  return [
    ...header,
    '# The script variables that do not always exist, or have no one type.',
    `var ${state}: dict<any> = exists('${state}') ? ${state} : {}`,
    '',
  ]
}

function helperLines(p: Printer, helper: Helper): string[] {
  const { variables, functions } = p.program
  const taken = new Set([...variables.values(), ...functions.values()].map(({ output }) => output))
  for (const { oldName } of functions.values()) if (oldName) taken.add(oldName.replace('s:', ''))
  if (p.program.state) taken.add(p.program.state)
  const named = helpers[helper].source.replace(
    /\$(\w+)/g,
    (_, name: string) =>
      p.helpers.get(name as Helper) ?? freshName(name, (other) => taken.has(other)),
  )
  return named.trim().split('\n')
}
