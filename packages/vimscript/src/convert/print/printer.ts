/** What the printing functions share: where they are, and what they have to report. */

import type { Program, Routine } from '../analysis/model.ts'
import { freshName } from '../analysis/names.ts'
import { openEvents } from '../keep/blocks.ts'
import { needsOldRules } from '../keep/respell.ts'
import { type NoteId, noteTable } from '../notes.ts'
import { refuse } from '../refusals.ts'
import type { Break } from '../syntax/lines.ts'
import { allStatements } from '../syntax/walk.ts'
import type { Note, Refusal } from '../types.ts'
import { newerNames } from '../vim/newer.ts'
import { type Helper, helpers } from './helpers.ts'

/** How a line may break here: freely, only with a backslash, or not at all. */
type Breaks = 'free' | 'backslash' | 'none'

export class Printer {
  readonly program: Program
  readonly refusals: Refusal[]
  readonly notes = new Map<string, Note>()
  /** The helper functions that the output calls, with the name of each. */
  readonly helpers = new Map<Helper, string>()
  readonly freeFunctions = new Set<string>()
  readonly freeCommands = new Set<string>()
  /** The user commands that the script has defined up to here, outside any condition. */
  readonly commands = new Set<string>()
  /** Comments that cannot stay where they were, and go above their command. */
  readonly displaced = new Map<number, string>()
  /** The function being printed. */
  routine?: Routine
  breaks: Breaks = 'free'
  /** In the argument of `:autocmd`, `:global` and the like, which is not compiled. */
  detached = false
  /** In the definition of a user command. */
  inUserCommand = false
  loops = 0
  /** The script itself may turn 'ignorecase' on, or change how `:substitute` reads a pattern. */
  readonly setsIgnoreCase: boolean
  readonly setsPatternOptions: boolean
  /** Some script-local function gets a new name. */
  readonly renamesFunctions: boolean
  /** Some lower-case function may be called by a name that is built at run time. */
  readonly buildsNames: boolean
  /** Kept script, here or in another file, may call into this one. */
  readonly meetsLegacy: boolean
  /**
   * The script is part of a plugin, whose other files and users pass it whatever legacy script
   * lets them. Nothing is then assumed of a value from outside.
   */
  readonly isPlugin: boolean
  /** Why each function that became a `:def` also needs a legacy one. */
  readonly forwarded: Refusal[] = []
  /** The lines that define a command or an autocommand that only Vim9 script can read. */
  readonly deferred = new Set<number>()
  /** Kept script outside a function has started a redirection, which is still open. */
  redirects = false
  /** The output has a `:legacy execute`. */
  sticky = false
  /** A command in one of the script's strings needs the rules of `:scriptversion 1`. */
  readonly oldCommands: boolean
  /** The global variables that the script sets with no prefix. */
  readonly globals: ReadonlySet<string>
  /** The script has variables, which a block under `:legacy` could delete; see `keep/blocks.ts`. */
  readonly hasVariables: boolean
  /** For that reason, every autocommand for these events must be defined in a legacy function. */
  readonly openEvents: ReadonlySet<string>
  private readonly noted = new Set<NoteId>()
  private readonly nameCounts = new Map<string, number>()

  constructor(program: Program, refusals: Refusal[]) {
    this.program = program
    this.refusals = refusals
    this.renamesFunctions = [...program.functions].some(
      ([key, { output }]) => key.startsWith('s:') && key !== `s:${output}`,
    )
    this.buildsNames = [...program.functions.keys()].some(
      (key) => /^s:[^A-Z]/.test(key) && program.built.isBuilt(key.slice(2)),
    )
    this.meetsLegacy =
      [...program.functions.keys()].some((key) => key.includes('#')) ||
      allStatements(program.body).some(({ type }) => type === 'kept')
    this.isPlugin = this.meetsLegacy || program.isPlugin
    const isCommand = /^(?:sil\w*!? )?(?:call \S+\(|let \S+ ?\.?=|(?:echo|exe)\w* ['"])/
    this.oldCommands = [...program.storedCommands].some(
      (text) => isCommand.test(text) && needsOldRules(text),
    )
    const bare = [...program.variables.values()].filter(
      ({ home, prefixed }) => home === 'outer' && !prefixed,
    )
    this.globals = new Set(bare.map(({ name }) => name))
    this.hasVariables =
      !!program.state || [...program.variables.values()].some(({ home }) => home === 'script')
    const kept = this.hasVariables ? allStatements(program.body) : []
    this.openEvents = new Set(
      kept.flatMap((item) => (item.type === 'kept' ? openEvents(item.lines) : [])),
    )
    const sets = (...names: string[]): boolean => names.some((name) => program.optionsSet.has(name))
    this.setsIgnoreCase = sets('ic', 'ignorecase', 'invic', 'invignorecase')
    this.setsPatternOptions = sets('nomagic', '&magic', 'gd', 'gdefault', 'ed', 'edcompatible')
  }

  /** A snippet may be pasted into a function, so it is held to a function's rules. */
  get compiled(): boolean {
    return !this.detached && (this.routine !== undefined || this.program.snippet)
  }

  /** An error here would end the sourcing of the file, and nothing has seen to that. */
  get mayStop(): boolean {
    const { snippet, isVimrc } = this.program
    return !this.routine && !this.detached && !snippet && !isVimrc
  }

  note(id: NoteId, line: number): void {
    this.notes.set(`${line} ${id}`, noteTable.note(id, line))
  }

  /** For what a script may do on line after line, as a vimrc lists its plugins. */
  noteOnce(id: NoteId, line: number): void {
    if (!this.noted.has(id)) this.note(id, line)
    this.noted.add(id)
  }

  /** Records a `:legacy execute`, whose modifier holds for all that its command sets off. */
  stick(line: number): void {
    this.sticky = true
    this.note('sticky', line)
  }

  /** In a script, refuses what would keep a `:def` from compiling in the oldest Vim. */
  checkAge(name: string, line: number): void {
    if (this.compiled && !this.program.snippet && newerNames.has(name)) refuse('newer', line, name)
  }

  /** The name under which the output defines a helper. */
  helper(helper: Helper): string {
    const known = this.helpers.get(helper)
    if (known) return known
    for (const needed of helpers[helper].needs ?? []) this.helper(needed)
    const name = this.freshName(helper)
    this.helpers.set(helper, name)
    return name
  }

  freshName(wanted: string): string {
    const { taken } = this.program
    const count = (this.nameCounts.get(wanted) ?? 0) + 1
    this.nameCounts.set(wanted, count)
    const name = freshName(count > 1 ? wanted + count : wanted, (other) => taken.has(other))
    taken.add(name)
    return name
  }

  /** The line break that the source had here, or else `otherwise`. */
  gap(lead: Break | undefined, otherwise: string, breaks = this.breaks): string {
    if (!lead || breaks === 'none') return otherwise
    const free = breaks === 'free'
    if (free) this.note('continuation', lead.line)
    const comments = lead.comments.map((text) => `\n${lead.indent}${free ? '#' : '#\\'} ${text}`)
    // An operator needs white space before it at the start of a line too.
    const margin = free
      ? lead.indent + lead.padding || otherwise
      : `${lead.indent}\\${otherwise}${lead.padding}`
    return `${comments.join('')}\n${margin}`
  }

  /** Prints with some of the state changed. */
  with<T>(
    state: Partial<Pick<Printer, 'routine' | 'breaks' | 'detached' | 'inUserCommand' | 'loops'>>,
    print: () => T,
  ): T {
    const { routine, breaks, detached, inUserCommand, loops } = this
    Object.assign(this, state)
    try {
      return print()
    } finally {
      Object.assign(this, { routine, breaks, detached, inUserCommand, loops })
    }
  }
}
