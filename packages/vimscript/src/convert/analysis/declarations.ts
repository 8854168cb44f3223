/**
 * Decides where each variable is declared. A legacy variable lives as long as its function, a
 * Vim9 one as long as its block: an assignment becomes the declaration when it covers every later
 * use, and otherwise the declaration moves out to a block that does.
 */

import { attempt } from '../../messages.ts'
import { refuse } from '../refusals.ts'
import type { Assignment, Statement } from '../syntax/ast.ts'
import type { Refusal } from '../types.ts'
import { Kind, shown } from './kinds.ts'
import type { Occurrence, Place, Program, Variable } from './model.ts'

const longestComment = 40

export function placeDeclarations(program: Program, refusals: Refusal[]): void {
  const variables = [
    ...program.variables.values(),
    ...program.routines.flatMap((routine) => [...routine.locals.values()]),
  ]
  const declaring = new Map<Assignment, Variable[]>()
  for (const variable of variables) {
    attempt(refusals, () => {
      for (const { statement } of declarationSites(variable, program.snippet)) {
        if (statement.type !== 'let' || statement.modifiers) hoist(variable, statement)
        else if (declaring.get(statement)?.push(variable) === undefined) {
          declaring.set(statement, [variable])
        }
      }
    })
  }
  // One command cannot declare some of its targets and assign to the others.
  for (const [statement, declared] of declaring) {
    statement.declares =
      declared.length === statement.targets.items.length && !statement.targets.rest
    if (!statement.declares) for (const variable of declared) hoist(variable, statement)
  }
}

/**
 * Given a list or a dictionary outside a function, a script variable of type `any` makes Vim 9.0
 * take that value for neither. An item of a dictionary has no declared type to do so.
 */
export function storeUntypedContainers(program: Program): void {
  const containers = Kind.list | Kind.dict
  for (const variable of program.variables.values()) {
    const { home, type, occurrences, shared } = variable
    if (home !== 'script' || type.kinds === Kind.list || type.kinds === Kind.dict) continue
    const mayHoldOne = shown(type.kinds) ? type.kinds & containers : type.kinds
    const isPassedOn = shared || program.isPlugin
    if (!isPassedOn || !mayHoldOne || !occurrences.some(({ role }) => role === 'assign')) continue
    variable.home = 'outer'
    variable.stored = true
    program.state = 'state'
  }
}

/** Before types are inferred: which of a snippet's names are its own, and which it borrows. */
export function settleSnippetNames(program: Program): void {
  for (const variable of program.variables.values()) {
    const [first] = variable.occurrences
    const borrowed = first?.role === 'read' || first?.role === 'change'
    if (variable.home === 'script') {
      if (variable.writes === 0) variable.home = 'free'
    } else if (first && !variable.prefixed && !variable.pinned && !variable.shared) {
      if (first.role === 'change' && variable.name.includes('_')) continue
      if (borrowed) variable.home = 'free'
      else if (!isSetting(variable) && !program.words.has(variable.name)) variable.home = 'script'
    }
  }
}

/** `let c_gnu = 1` is there for another script to read, so it must stay global. */
function isSetting({ name, occurrences }: Variable): boolean {
  if (occurrences.some(({ role }) => role === 'read' || role === 'bind')) return false
  const statement = occurrences[0]?.place.statement
  if (statement?.type !== 'let' || statement.constant) return false
  // The value may be a stand-in, as in `let php_sync_method = x`.
  return ['number', 'string', 'name'].includes(statement.value.type) || /_|^map/.test(name)
}

/** The assignments that declare the variable. One that no assignment can declare is hoisted. */
function declarationSites(variable: Variable, snippet: boolean): Place[] {
  const { home, occurrences, shared } = variable
  const [first] = occurrences
  if (!first || (home !== 'local' && home !== 'script')) return []
  if (variable.writes === 0) {
    refuse('undefined-variable', first.line, `s:${variable.name}`)
  }
  const caught = occurrences.find(({ role, place }) => role === 'read' && place.caught)
  const checkAlwaysSet = (): void => {
    if (caught)
      refuse(
        'error-gone',
        caught.line,
        `\`${variable.name}\` has a value even where it was never set`,
      )
  }
  if (variable.pinned) checkAlwaysSet()
  const sites = coveringSites(occurrences)
  const single = sites?.length === 1 && !first.place.inLoop && first.role === 'assign'
  // Outside a function, Vim may fail to forget a block's variables when the block is left early.
  const inBlocks =
    !snippet && sites?.some(({ role, place }) => role === 'assign' && place.depth > 0)
  const scriptWide = home === 'script' && (shared || inBlocks || (!sites && !snippet))
  const topLevel = scriptWide || variable.outermost
  if (sites && (!(shared || topLevel) || (single && (!topLevel || first.place.depth === 0)))) {
    variable.loopOwned = !shared
    return sites.filter(({ role }) => role === 'assign').map(({ place }) => place)
  }
  let place = occurrences.reduce((common, next) => commonPlace(common, next.place), first.place)
  // Inside a loop the declaration would forget the value of the round before.
  while (place.parent && (place.inLoop || topLevel)) place = place.parent
  if (first.role === 'assign' && first.place === place) return [place]
  if (!sites && home === 'local') checkAlwaysSet()
  let { index } = place
  // The comment above a command stays with it.
  const isComment = (above?: Statement): boolean => above?.type === 'empty' && !!above.comment
  while (isComment(place.block[index - 1]) && place.index - index < longestComment) index--
  hoist(variable, place.block[index] ?? place.statement)
  return []
}

/** Assignments and loops whose blocks hold every use between them, if there are such. */
function coveringSites(occurrences: Occurrence[]): Occurrence[] | undefined {
  const sites: Occurrence[] = []
  for (const occurrence of occurrences) {
    const { role, place } = occurrence
    const site = sites.at(-1)
    if (site && covers(site, place)) {
      if (role === 'bind' || (site.role === 'bind' && role !== 'read')) return undefined
    } else if (role === 'assign' || role === 'bind') {
      sites.push(occurrence)
    } else {
      return undefined
    }
  }
  return sites
}

function covers(site: Occurrence, place: Place): boolean {
  const ancestor = ancestorAt(place, site.place.depth)
  return site.role === 'bind' ? ancestor === site.place : ancestor.block === site.place.block
}

function ancestorAt(place: Place, depth: number): Place {
  let ancestor = place
  while (ancestor.parent && ancestor.depth > depth) ancestor = ancestor.parent
  return ancestor
}

/** The statement that holds `early`, in the innermost block that holds `late` too. */
function commonPlace(early: Place, late: Place): Place {
  let left = ancestorAt(early, late.depth)
  let right = ancestorAt(late, early.depth)
  while (left.block !== right.block && left.parent && right.parent) {
    left = left.parent
    right = right.parent
  }
  return left
}

function hoist(variable: Variable, statement: Statement): void {
  statement.hoisted ??= []
  statement.hoisted.push(variable)
}
