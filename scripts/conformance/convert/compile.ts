/** Has Vim compile converted code without running any of it. */
import type { Converted } from '@vimhelp-site/vimscript'
import { sourceAll } from './vim.ts'

/** The first compile error of each conversion, if it has one. */
export function compileAll(conversions: Converted[]): (string | undefined)[] {
  return sourceAll(conversions.map(compileOnly)).map(({ error }) => error)
}

/**
 * A script that only declares: the functions as they are, and all other commands inside one more
 * function that is never called. Where functions share variables with those commands, the
 * declarations move to the top without their values.
 */
function compileOnly({ code, free }: Converted): string {
  const { functions, commands } = split(code.replace(/^vim9script.*\n/, ''))
  const declared = new Map(free.variables.map((name) => [name, 'any']))
  const body = commands.map((line) => {
    const declaration = /^(\s*)(?:var|const) (\[.*?\]|\w+)(?:: (\S+))?( =.*)?$/.exec(line)
    if (!declaration || functions.length === 0) return line.replace(/(?<=^\s*|\| )finish\b/, 'echo')
    const [, indent = '', targets = '', type = 'any', value] = declaration
    const bare = targets.replace(/: [\w<>]+/g, '')
    for (const name of bare.match(/\w+/g) ?? [])
      declared.set(name, declared.has(name) ? 'any' : type)
    return value ? indent + bare + value : ''
  })
  const userCommands = code.match(/(?<=^\s*com\w*!?\s+(?:-\S+\s+)*)[A-Z]\w*/gm) ?? []
  return [
    'vim9script',
    ...[...free.commands, ...userCommands].map(
      (name) => `command! -nargs=* -range -bang ${name} :`,
    ),
    ...[...declared].map(([name, type]) => `var ${name}: ${type}`),
    ...free.functions.flatMap((name) => [
      `def ${name}(...args_: list<any>): any`,
      'return 0',
      'enddef',
    ]),
    ...functions,
    'def TopLevel_()',
    ...body,
    'enddef',
    'defcompile',
    '',
  ].join('\n')
}

function split(code: string): { functions: string[]; commands: string[] } {
  const parts = { functions: [] as string[], commands: [] as string[] }
  let inFunction = false
  let marker: string | undefined
  for (const line of code.split('\n')) {
    inFunction ||= !marker && /^\s*(?:export )?def!? /.test(line)
    parts[inFunction ? 'functions' : 'commands'].push(line)
    if (marker) marker = line.trim() === marker ? undefined : marker
    else if (/^\s*enddef\b/.test(line)) inFunction = false
    else marker = /^[^#'"]* =<<(?: trim| eval)* (\S+)/.exec(line)?.[1]
  }
  return parts
}
