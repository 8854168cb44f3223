/** The state of one printing, and what all of its parts share. */
import { Level } from '../../convert/print/level.ts'
import type { Note } from '../../convert/types.ts'
import type { Program } from '../analysis/scope.ts'
import { type NoteId, noteTable } from '../notes.ts'
import type { Break, Routine } from '../syntax/ast.ts'
import type { Helper } from './helpers.ts'

export interface Code {
  text: string
  level: number
}

export interface OutputLine {
  text: string
  /** The source line that it stands for; 0 for none. */
  line: number
  /** Of a heredoc, whose indent is part of its text. */
  fixed?: boolean
}

export const operand = (text: string): Code => ({ text, level: Level.atom })

/** The text, in parentheses if it holds together less tightly than `level`. */
export function atLevel({ text, level: own }: Code, level: number): string {
  if (own >= level) return text
  const lead = leadingBreak.exec(text)?.[0] ?? ''
  return `${lead}(${text.slice(lead.length)})`
}

/** In printed text, the index of a line break in `Printer.breaks` stands between two of these. */
export const breakMark = '\x01\0'
export const anyBreak = new RegExp(`(?:(?<! ) +)?${breakMark}(\\d+)${breakMark}`, 'g')
const leadingBreak = new RegExp(`^${breakMark}\\d+${breakMark}`)

export class Printer {
  readonly program: Program
  readonly fresh: (stem: string) => string
  /** `true` or `null` may be in any value of unknown type, and would be written as `v:true`. */
  readonly boolsAbound: boolean
  /** This printing has found that to be so. */
  storesBool = false
  /** In the options of a builtin, which go no further. */
  inOptions = false
  /** In a mapping, which has no `s:`. Set to `variable` once one is needed. */
  inMapping: false | 'functions' | 'variable' = false
  readonly notes = new Map<string, Note>()
  readonly helpers = new Map<Helper, string>()
  readonly breaks: (Break & { tight: boolean })[] = []
  readonly liftedNames = new Map<Routine, string>()
  /** Functions to be defined before the statement of the top level that is being printed. */
  lifted: OutputLine[][] = []

  constructor(program: Program, fresh: (stem: string) => string, boolsAbound: boolean) {
    this.program = program
    this.fresh = fresh
    this.boolsAbound = boolsAbound
  }

  note(id: NoteId, line: number): void {
    this.notes.set(`${line} ${id}`, noteTable.note(id, line))
  }

  /** A line break, if the source has one here, or else `otherwise`. */
  lead(at: Break | undefined, otherwise = '', tight = false): string {
    if (!at) return otherwise
    this.note('continuation', at.line)
    return `${breakMark}${this.breaks.push({ ...at, tight }) - 1}${breakMark}`
  }

  /** The start of a call of one of the script's functions. */
  local(name: string): string {
    return `${this.inMapping ? '<SID>' : 's:'}${name}`
  }

  helper(name: Helper, line: number, ...args: string[]): Code {
    this.note('helper', line)
    const spelled = this.helpers.get(name) ?? this.fresh(name)
    this.helpers.set(name, spelled)
    return operand(`${this.local(spelled)}(${args.join(', ')})`)
  }
}
