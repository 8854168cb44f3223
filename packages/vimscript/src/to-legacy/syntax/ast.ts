/**
 * The tree of a Vim9 script. Blocks are flat runs of statements; only functions nest. The analysis
 * fills in the fields marked as resolved.
 */
import type { Variable } from '../analysis/scope.ts'

export type Kind =
  | 'any'
  /** Of a name that a snippet does not declare, and of all that is taken from it. */
  | 'outside'
  | 'number'
  | 'float'
  | 'string'
  | 'bool'
  | 'list'
  | 'dict'
  | 'tuple'
  | 'blob'
  | 'func'
  | 'job'
  | 'channel'
  | 'special'
  | 'void'

export interface Type {
  kind: Kind
  /** The items of a container, or the result of a function. */
  item?: Type
}

/** A line break inside a statement. */
export interface Break {
  line: number
  indent: string
  /** The comments since the last token, without their `#`. */
  comments: string[]
}

interface Node {
  line: number
  /** The line break that stood before it. */
  lead?: Break
  /** Resolved. */
  type?: Type
  /** Resolved: the script that this string holds. */
  script?: Embedded
  /** Resolved: its text becomes part of an expression, where `true` must be `v:true`. */
  asScript?: boolean
}

/** Script in a string. A hole stands in `source` for each operand that only the run knows. */
export interface Embedded {
  source: string
  holes: Expression[]
  /** What comes before the script: the `\=` of a replacement, the `*` of `exists()`. */
  prefix: string
  content: Statement[] | Expression
}

export interface Name extends Node {
  is: 'name'
  /** With its scope, such as `g:`, if it has one. */
  name: string
  /** Resolved: missing for Vim's own names, and those with a scope. */
  variable?: Variable
  /** Resolved: the function that it stands in. */
  user?: Routine
}

export interface Call extends Node {
  is: 'call'
  callee: Expression
  args: Expression[]
  /** For `receiver->name()`. */
  method?: { receiver: Expression; lead?: Break }
  close?: Break
  /** Resolved: the name, when the callee is one of Vim's functions. */
  builtin?: string
}

export interface Text extends Node {
  is: 'string'
  text: string
  value: string
  /** Resolved: the function of this script that it names. */
  named?: Variable
}

export interface Binary extends Node {
  is: 'binary'
  operator: string
  left: Expression
  right: Expression
  operatorLead?: Break
}

export interface Index extends Node {
  is: 'index'
  subject: Expression
  index: Expression
}

export interface Slice extends Node {
  is: 'slice'
  subject: Expression
  from?: Expression
  to?: Expression
}

export interface Sequence extends Node {
  is: 'list' | 'tuple'
  items: Expression[]
  close?: Break
  trailingComma: boolean
}

export interface Dict extends Node {
  is: 'dict'
  entries: { key: Expression; value: Expression }[]
  close?: Break
  trailingComma: boolean
}

export interface Template extends Node {
  is: 'template'
  parts: Expression[]
}

export type Expression =
  | Name
  | Call
  | Text
  | Binary
  | Index
  | Slice
  | Sequence
  | Dict
  | Template
  /** `fixed` is a register, an environment variable, or `<q-args>` and its like. */
  | (Node & { is: 'number' | 'float' | 'blob' | 'option' | 'fixed'; text: string })
  | (Node & { is: 'group'; inner: Expression; close?: Break })
  | (Node & { is: 'cast'; to: Type; inner: Expression })
  | (Node & { is: 'unary'; operator: string; operand: Expression })
  | (Node & { is: 'member'; subject: Expression; key: string; dotLead?: Break })
  | (Node & { is: 'lambda'; routine: Routine })
  | (Node & {
      is: 'ternary'
      test: Expression
      yes: Expression
      no: Expression
      questionLead?: Break
      colonLead?: Break
    })

/** A name that a statement or a function declares. */
export interface Binding {
  name: string
  line: number
  declared?: Type
  /** Resolved. */
  variable?: Variable
}

export interface Parameter extends Binding {
  fallback?: Expression
  rest: boolean
}

export interface Routine {
  line: number
  params: Parameter[]
  returns?: Type
  body: Statement[] | Expression
  /** The `enddef` or the closing brace. */
  end?: Head
  /** Resolved: the function that it stands in. */
  parent?: Routine
  /** Resolved: the variables of functions and loops around it that it uses. */
  captures?: Set<Variable>
  /** Resolved: a builtin calls it at once, and keeps no reference. */
  immediate?: boolean
  /** Resolved: its result is only tested, as by `filter()`. */
  flagWillDo?: boolean
  /** Resolved: the name of a `def`. */
  self?: Variable
}

export interface Head {
  line: number
  indent: string
  /** It follows a `|`. */
  joined: boolean
  /** Modifiers and range, as written. */
  prefix: string
  comment?: { gap: string; text: string }
}

/** One target, or several in brackets; with `rest`, the last follows a `;`. */
export interface Targets<Item> {
  items: Item[]
  unpack: boolean
  rest: boolean
}

export interface Heredoc {
  /** From `=<<` on. */
  header: string
  /** The end marker is the last. With `eval`, a line holds expressions. */
  lines: (string | Expression)[][]
}

export interface Declaration extends Head {
  is: 'declare'
  constant: boolean
  /** Declared with `const`, which locks the value too. */
  locked: boolean
  exported: boolean
  targets: Targets<Binding>
  value?: Expression
  heredoc?: Heredoc
}

export interface Assignment extends Head {
  is: 'assign'
  targets: Targets<Expression>
  operator: string
  value?: Expression
  heredoc?: Heredoc
  /** Resolved: the function that it stands in. */
  user?: Routine
}

export interface Evaluation extends Head {
  is: 'evaluate'
  value: Expression
  /** The source has `:call` or `:eval` already. */
  called?: boolean
}

export interface Definition extends Head {
  is: 'def'
  name: Binding
  exported: boolean
  routine: Routine
}

/** A `:function`, whose body is legacy script already. */
export interface LegacyFunction extends Head {
  is: 'function'
  name: Binding
  exported: boolean
  /** From the `(` on. */
  signature: string
  lines: string[]
}

/** A piece of an Ex command: text that stays, or script inside it. */
export type Part =
  | string
  | { expression: Expression; role: Role; delimiter?: string }
  | { body: Statement[]; role: 'now' | 'later' | 'mapping'; block?: boolean }

/** `name` is a function's bare name; `target` is a `place` that the command assigns to. */
export type Role =
  'inline' | 'place' | 'put' | 'replacement' | 'mapping' | 'option' | 'name' | 'target'

export interface ExCommand extends Head {
  is: 'command'
  /** The full name; empty for a range alone, `legacy` for what needs no change. */
  name: string
  parts: Part[]
}

export interface Keyword extends Head {
  is: 'keyword'
  /** In full: `if`, `endfor`, `return`, `echo`, `{` and so on. */
  name: string
  typed: string
  values: Expression[]
  targets?: Targets<Binding>
  pattern?: string
  /** Resolved: the function that it stands in. */
  user?: Routine
}

export type Statement =
  | Declaration
  | Assignment
  | Definition
  | LegacyFunction
  | ExCommand
  | Keyword
  | Evaluation
  /** A blank line, or a comment alone. */
  | (Head & { is: 'empty' })
  /** It has no legacy counterpart, and needs none. */
  | (Head & { is: 'dropped'; why: 'header' | 'compiled' | 'assumed-compiles' })
