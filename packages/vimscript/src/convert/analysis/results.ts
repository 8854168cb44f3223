/** A legacy function always gives a value. Using that of a `:def` with none is an error. */
import { allStatements } from '../syntax/walk.ts'
import type { Program } from './model.ts'

const mention = /(cal+ {1,9})?(<SID>|\b[sg]:)?\b([\w#]+)(\()?/gi

/**
 * Marks the functions whose result may be used out of the analysis's sight: in a string, or in
 * another script. Outside a plugin, a global function that is only run with `:call` is a procedure.
 */
export function markResults({ body, texts, functions, isPlugin }: Program): void {
  const [called, evaluated] = [new Set<string>(), new Set<string>()]
  for (const text of texts) {
    for (const [, call, scope, name = '', opens] of text.matchAll(mention)) {
      if (call) called.add(name)
      else if (scope || opens) evaluated.add(name)
    }
  }
  for (const statement of allStatements(body)) {
    const call = statement.type === 'evaluate' && statement.value
    if (call && call.type === 'call' && call.callee.type === 'name') called.add(call.callee.name)
  }
  for (const [key, routine] of functions) {
    const name = key.slice(2)
    const isPublic = key.startsWith('g:') && !routine.oldName
    if (isPublic && (isPlugin || !called.has(name))) routine.valued = true
    if (evaluated.has(name)) routine.valued = true
  }
}
