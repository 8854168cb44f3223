/** One short note for each difference that a conversion to legacy script can show. */
import { type Row, Table } from '../messages.ts'

const notes = {
  header: ['A file without `vim9script` is legacy script.', 'vim9-mix'],
  comment: ['A comment starts with `"`. After some commands it needs a `|` first.', ':comment'],
  continuation: ['Each continuation line starts with a backslash.', 'line-continuation'],
  let: ['`:let` both creates and changes a variable, which has no declared type.', ':let'],
  'script-scope': [
    'Outside a function, a name is global unless it starts with `s:`.',
    'script-variable',
  ],
  'block-scope': ['A variable lasts until its function or script ends, not its block.', 'l:'],
  'initial-value': ['A variable exists only once it has a value.', 'E121'],
  'reserved-name': ['Without a prefix, this name means a variable of Vim.', 'v:count'],
  function: [
    '`function!` may be sourced again, and `abort` stops it at an error, as a `:def` does.',
    ':func-abort',
  ],
  argument: ['An argument is read with `a:`.', 'function-argument'],
  varargs: ['The further arguments are in the list `a:000`.', 'a:000'],
  autoload: ['An autoload script shares a name by putting its own path before it.', 'autoload'],
  call: ['A function is called with `:call`; any other expression needs `:eval`.', ':call'],
  funcref: ['A reference to a function is made with `function()`.', 'function()'],
  lambda: ['A lambda is written `{arguments -> expression}`.', 'lambda'],
  lifted: [
    'A lambda holds one expression, so this becomes a function. The variables that it uses are bound as its first arguments.',
    'Partial',
  ],
  bound: [
    'Each round of a loop shares one variable, so the lambda is given the value of its own round.',
    'closure',
  ],
  boxed: [
    'Functions share a variable that changes by keeping it in a dictionary.',
    'dict-identity',
  ],
  dict: ['A key is an expression, so a literal one needs quotes.', 'dict'],
  bool: ['`true`, `false` and `null` are `v:true`, `v:false` and `v:null`.', 'v:true'],
  'bool-value': ['A comparison gives 1 or 0, not `true` or `false`.', 'Boolean'],
  falsy: [
    'A condition reads a string as a number; `empty()` tests what Vim9 script calls falsy.',
    'empty()',
  ],
  'match-case': ["Without `#`, comparing strings follows 'ignorecase'.", 'expr-==#'],
  characters: ['An index counts bytes, so the string is split into characters.', 'expr-[]'],
  slice: ['A slice that starts before the first item is empty.', 'sublist'],
  number: ['A leading zero makes a number octal, and digits cannot be grouped.', 'octal'],
  interpolation: [
    'Neovim before 0.10 and Vim 8 have no `$"..."`; `..` joins the parts.',
    'expr-..',
  ],
  copy: ['Older versions lack this function; a copy is changed in its place.', 'copy()'],
  'alternate-file': ['The alternate file is `#`.', ':_#'],
  quote: ['A `"` would start a comment here, so it needs a backslash.', ':quote'],
  block: ['There are no `{ }` blocks; a `|` joins the commands.', ':bar'],
  mapping: [
    'A mapping runs outside its script: it reaches functions through `<SID>`, and variables through a function.',
    '<SID>',
  ],
  script: ['This string is run as script, so it is converted too.', ':execute'],
  compiled: ['Nothing is compiled, and there are no types to name.', ':defcompile'],
  helper: ['Only the run can tell the type here, so a helper function decides.', 'type()'],

  // What may still differ
  'assumed-script': [
    'Script that is put together at run time will be read as legacy script. Check what it can hold.',
    ':execute',
  ],
  'assumed-list': [
    'This value is taken to be a list or a dictionary. In a string, an index would count bytes.',
    'expr-[]',
  ],
  'assumed-null': [
    'Legacy script has no null value of this type; an empty value or `v:null` stands for it.',
    'v:null',
  ],
  'assumed-errors': [
    'Under `:silent!`, a legacy function carries on after an error that may stop a `:def`.',
    ':silent',
  ],
  'assumed-catch': [
    'Legacy script checks no types, so an error that this catches may not occur, or may have another text.',
    'catch-errors',
  ],
  'assumed-compiles': [
    'Legacy script compiles nothing, so an error in a function only shows when its line runs.',
    ':defcompile',
  ],
  'assumed-options': [
    "Legacy script follows the user's 'gdefault' and 'magic' here; Vim9 script does not.",
    "'gdefault'",
  ],
  'assumed-version': [
    'This is legacy script of Vim 9. Older Vims lack it, and Neovim may.',
    'has-patch',
  ],
} satisfies Record<string, Row>

export type NoteId = keyof typeof notes

export const noteTable = new Table(notes, /^assumed-/)
