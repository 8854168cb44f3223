/** Every reason for refusing a Vim9 script. `%s` stands for a detail from the source. */
import { convertLimits } from '../convert/limits.ts'
import type { Refusal } from '../convert/types.ts'
import { type Row, Stop, Table } from '../messages.ts'

const reasons = {
  // Not valid Vim9 script
  syntax: ['Expected %s.', 'vim9-differences', 'syntax'],
  unmatched: ['`%s` has no partner here.', 'expression-commands', 'syntax'],
  'unknown-command': ['`:%s` is not a command of Vim.', 'E492', 'syntax'],
  'already-legacy': [
    '`%s` belongs to legacy script; only Vim9 script is converted.',
    'vim9-mix',
    'syntax',
  ],
  'white-space': ['Vim9 script needs white space around `%s`.', 'E1004', 'syntax'],
  undeclared: ['`%s` is not declared here.', 'vim9-declaration', 'syntax'],
  redeclared: ['`%s` is already declared.', 'E1017', 'syntax'],
  constant: ['`%s` cannot be changed.', 'vim9-const', 'syntax'],
  type: ['This is a type error in Vim9 script: %s.', 'type-checking', 'syntax'],

  // What legacy script lacks
  class: ['Legacy script has no classes, interfaces or enums. Use a dictionary.', ':class'],
  import: [
    '`:import` needs the other file, and a Vim with Vim9 script. Call autoload functions instead.',
    ':import',
  ],
  export: [
    'Legacy script exports only through autoload names, and this script is not known to be in an `autoload` folder.',
    ':export',
  ],
  generic: ['Legacy script has no generic functions.', 'vim9-types'],
  'about-types': [
    '`%s` tells of types or compiled code, which legacy script does not have.',
    'vim9-types',
  ],

  // What would give other values
  null: ['Legacy script cannot tell a null %s from an empty one. Test it with `empty()`.', 'null'],
  'string-identity': ['In legacy script `is` compares two strings by their text.', 'expr-is'],
  'changed-in-loop': [
    'The loop changes the length of `%s`, and legacy script would then visit other items.',
    'vim9-gotchas',
  ],
  'ended-block': ['In legacy script `%s` would still exist after its block.', 'vim9-declaration'],
  'vim9-error': ['Legacy script never gives the error `%s`.', 'type-checking'],
  'built-script': [
    'This string is run as script, and cannot be rewritten as legacy script.',
    ':execute',
  ],
  'one-line': ['Legacy script has no way to write %s inside another command.', 'command-block'],
  'old-octal': [
    'In a Vim9 file, even a `:function` reads `%s` as decimal. Drop the leading zero.',
    'scriptversion-4',
  ],

  'too-long': [
    `The script is longer than ${convertLimits.characters} characters.`,
    'limits',
    'limit',
  ],
  'too-deep': [`This nests more than ${convertLimits.nesting} levels deep.`, 'limits', 'limit'],
} satisfies Record<string, Row>

export type RefusalId = keyof typeof reasons

const table = new Table(reasons)

export const refusalTags: string[] = table.tags

export function refusalFor(id: RefusalId, line: number, detail?: string): Refusal {
  return table.refusal(id, line, detail)
}

export function refuse(id: RefusalId, line: number, detail?: string): never {
  throw new Stop(refusalFor(id, line, detail))
}
