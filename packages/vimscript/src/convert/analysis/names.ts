/** Chooses output names. Without their prefixes names may collide, and Vim9 forbids shadowing. */
import { words } from '../vim/words.ts'
import { Kind } from './kinds.ts'
import type { Program, Routine, Variable } from './model.ts'

const reserved = words(`
  _ true false null null_blob null_channel null_class null_dict null_function null_job null_list
  null_object null_partial null_string null_tuple this super`)

/** `wanted`, or the nearest name to it that `isTaken` allows. */
export function freshName(wanted: string, isTaken: (name: string) => boolean, suffix = ''): string {
  const free = (name: string): boolean => !isTaken(name) && !reserved.has(name)
  if (free(wanted)) return wanted
  let name = wanted + suffix
  for (let count = 2; !free(name); count++) name = wanted + suffix + count
  return name
}

export function chooseNames(program: Program): void {
  const { taken, functions, variables, routines } = program
  const claim = (wanted: string): string => {
    const name = freshName(wanted, (candidate) => taken.has(candidate))
    taken.add(name)
    return name
  }
  for (const key of functions.keys()) if (key.startsWith('g:')) taken.add(key.slice(2))
  for (const [key, routine] of functions) {
    if (key.startsWith('s:')) routine.output = claim(capitalized(key.slice(2)))
  }
  for (const variable of variables.values()) {
    if (variable.home !== 'outer') variable.output = claim(wantedName(variable))
  }
  const used = new Map<Routine, Set<string>>()
  for (const routine of routines) {
    const own = new Set<string>()
    used.set(routine, own)
    const isTaken = (name: string): boolean => {
      for (let outer: Routine | undefined = routine; outer; outer = outer.parent) {
        if (used.get(outer)?.has(name)) return true
      }
      return taken.has(name)
    }
    const lambda = routine.node.type === 'lambda'
    for (const variable of [...routine.locals.values(), ...routine.params, routine.rest]) {
      if (!variable) continue
      const unused = variable.home === 'param' && variable.occurrences.length === 0
      const suffix = lambda ? '' : variable.home === 'param' ? '_arg' : '_local'
      const ignored = unused && /^(?:_|v:.*)$/.test(variable.name)
      variable.output = ignored ? '_' : freshName(wantedName(variable), isTaken, suffix)
      own.add(variable.output)
    }
  }
  for (const own of used.values()) for (const name of own) taken.add(name)
}

function wantedName({ name, called, type }: Variable): string {
  const plain = name === 'v:key' ? 'k' : name === 'v:val' ? 'v' : name.replace(/^\d/, 'n$&')
  return called || type.kinds & Kind.func ? capitalized(plain) : plain
}

/** What holds a function must start with a capital. */
function capitalized(name: string): string {
  const bare = name.replace(/^_+/, '')
  return /^[a-z]/i.test(bare) ? bare.charAt(0).toUpperCase() + bare.slice(1) : `F${name}`
}
