/** What the converter hands to its callers. Every line number counts from 1. */

export interface ConvertOptions {
  /**
   * `script` (the default) reads a whole legacy file and writes a whole `vim9script`.
   * `snippet` reads a fragment, as a manual shows one: the result has no header, names that the
   * fragment does not define are taken to exist, and unprefixed names become script-local.
   */
  mode?: 'script' | 'snippet'
  /**
   * Refuse a script unless all of it converts. Otherwise what has no Vim9 form stays legacy
   * script inside the result. A snippet is always strict.
   */
  strict?: boolean
  /**
   * Every script-local function also answers to its old name, for tests and other scripts that
   * call it by the script's number, and an autoload function can be replaced. That takes a legacy
   * function for each name.
   */
  keepNames?: boolean
  /** The script's file. It tells whether names can be exported, and whether it is a module of vital.vim. */
  path?: string
}

/** Source lines and the output lines that they became. One side may be empty. */
export interface LineGroup {
  legacy: number[]
  vim9: number[]
}

/** One difference between the dialects, at the source line where it shows. */
export interface Note {
  line: number
  /** The kind of difference. Notes with the same id have the same text and tag. */
  id: string
  /** Plain text, with code between backticks. */
  text: string
  /** The help tag that explains the difference. */
  tag: string
  /** The converted script may behave differently here. */
  warning?: true
}

/** Why a source line has no faithful Vim9 form. */
export interface Refusal {
  line: number
  /** Plain text, with code between backticks. */
  reason: string
  tag: string
  /** `syntax`: not valid legacy script. `meaning`: valid, with no Vim9 form. `limit`: too big. */
  kind: 'syntax' | 'meaning' | 'limit'
  /** A line of what must stay legacy script for it, where that is somewhere else. */
  within?: number
}

export interface Converted {
  ok: true
  /** Ends with a line break only if the source does, or in `script` mode. */
  code: string
  /** Covers every line of both sides once, in order. */
  lines: LineGroup[]
  /** In line order; an id occurs at most once a line. */
  notes: Note[]
  /** What a snippet uses without defining it, as the output spells it. */
  free: { variables: string[]; functions: string[]; commands: string[] }
  /** For a script: each fault for which a function or a line stays legacy script, in line order. */
  kept?: Refusal[]
  /** For a script: how many functions it defines, and how many of them became a `:def`. */
  functions?: { defined: number; compiled: number }
}

export interface Refused {
  ok: false
  /** At least one, in line order. */
  refusals: Refusal[]
}

export type Conversion = Converted | Refused

/** A pitfall of legacy script, at the line where it occurs. */
export interface StyleNote extends Note {
  /** What Vim9 script does about it. */
  vim9: string
}

/** What to show beside an example of a manual. */
export type ExampleVerdict =
  /** Vim9 script, another language, or commands that read the same in both dialects. */
  | { kind: 'not-legacy' }
  /** Holds placeholders such as `{expr}` or `...`, or is otherwise not valid script. */
  | { kind: 'template' }
  /** A step to type at the `:` prompt, where its twin would not work. */
  | { kind: 'typed' }
  /** Valid legacy script with no faithful Vim9 form, or whose point is legacy behaviour. */
  | { kind: 'refused'; refusals: Refusal[] }
  | { kind: 'twin'; conversion: Converted }

/** The text around an example of a manual, which tells what it is for. */
export interface ExampleSetting {
  /** The help file's name. */
  file?: string
  /** The end of the text that leads up to it. */
  before?: string
  /** The start of the text that follows it. */
  after?: string
}

/** What to show beside a manual's example in Vim9 script. */
export type Vim9ExampleVerdict =
  /** `alike` reads the same in both dialects; `about-errors` shows an error or a type check. */
  { kind: 'alike' | 'about-errors' } | Exclude<ExampleVerdict, { kind: 'not-legacy' | 'typed' }>
