/** What the analysis learns about a script, and the printer reads. */

import type { Block, Kept, Lambda, Member, Statement } from '../syntax/ast.ts'
import type { BuiltNames } from './built-names.ts'
import type { Type } from './store.ts'

/** A statement within the blocks around it. */
export interface Place {
  statement: Statement
  block: Statement[]
  index: number
  /** The place of the statement that owns `block`. */
  parent?: Place
  depth: number
  inLoop: boolean
  /** In a `:try` with a `:catch` that Vim's own errors may reach. */
  caught: boolean
}

export interface Occurrence {
  /** `assign` gives a whole new value, `bind` is a `:for`, `change` reads and writes. */
  role: 'assign' | 'bind' | 'change' | 'read'
  place: Place
  line: number
}

export interface Variable {
  name: string
  /** `outer` is any of `g:`, `b:`, `w:` and `t:`; `free` is one that a snippet only borrows. */
  home: 'outer' | 'script' | 'local' | 'param' | 'free'
  /** The name in the output, with its prefix. */
  output: string
  type: Type
  occurrences: Occurrence[]
  /** How many of the occurrences are no mere reads. */
  writes: number
  /** The source writes its scope somewhere. */
  prefixed?: boolean
  /** Something needs it to exist under its own name: `exists()`, `:unlet`, a mapping. */
  pinned?: boolean
  /** Used by code that runs later: a function, a stored lambda, an autocommand. */
  shared?: boolean
  /** A string or a mapping names it. */
  mentioned?: boolean
  /** Must be declared outside every block, to keep clear of a fault of Vim 9.0. */
  outermost?: boolean
  called?: boolean
  /** Read as a condition, and read or written in any other way. */
  tested?: boolean
  valued?: boolean
  /** A script variable that is an item of `Program.state`; its home is `outer`. */
  stored?: boolean
  /** Declared by the `:for` commands that bind it. */
  loopOwned?: boolean
}

/** A function or a lambda. */
export interface Routine {
  node: Block | Lambda | Kept
  /** The name in the output; empty for a lambda. */
  output: string
  parent?: Routine
  params: Variable[]
  rest?: Variable
  locals: Map<string, Variable>
  result: Type
  /** May be called from where the analysis cannot see. */
  open: boolean
  /** How many arguments its callers pass. */
  arities: Set<number>
  /** The result is used as a condition, and used in any other way. */
  tested?: boolean
  valued?: boolean
  returnsValue?: boolean
  /** An autoload function that Vim9 script can export. */
  exported?: boolean
  /** The name by which others call it, where a legacy function must stand in under that name. */
  oldName?: string
  /** It stays legacy script, and so does its name. */
  fixed?: boolean
  /** Where it is defined. Nothing if that is in kept script, among other commands. */
  place?: Place
  /** The script defines it in more places than one. */
  repeated?: boolean
  /** Its header is refused already, and so is all that follows from that. */
  faulty?: boolean
  /** A lambda that is done with when the builtin that takes it returns. */
  immediate?: boolean
  /** The functions of the script that it calls by name. */
  calls: Set<Routine>
  /** The variables that it assigns to. */
  changes: Set<Variable>
}

export interface Program {
  body: Statement[]
  snippet: boolean
  /** It has autoload functions or a guard against loading twice, or others call its private functions. */
  isPlugin: boolean
  /** A user's own settings, which must go on where a plugin or a file is missing. */
  isVimrc: boolean
  built: BuiltNames
  /** The name of the dictionary that holds the stored variables, if there is one. */
  state?: string
  /** Names that the script's autoload functions and variables end in. */
  autoloaded: Set<string>
  /** By prefix and name, as in `s:count`. */
  variables: Map<string, Variable>
  functions: Map<string, Routine>
  /** Every function and lambda, outer ones first. */
  routines: Routine[]
  /** The names that script-level variables and functions have in the output. */
  taken: Set<string>
  /** Dots that may join strings rather than name a member. */
  dots: Member[]
  /** The strings and command arguments, in which a name may be mentioned. */
  texts: Set<string>
  /** Strings that look like commands with script in them, and that an `:execute` may get later. */
  storedCommands: Set<string>
  /** The words of `texts`. */
  words: Set<string>
  /** The words of `:set` commands, and each option assigned to, as `name` and as `&name`. */
  optionsSet: Set<string>
}
