/** One short note for each difference that a conversion can show. */
import { type Row, Table } from '../messages.ts'

const notes = {
  comment: ['A comment starts with `#`, so a `"` always starts a string.', 'vim9-differences'],
  continuation: [
    'An expression goes on to the next line with no backslash.',
    'vim9-line-continuation',
  ],
  'white-space': [
    'Operators, `=` and the colon of a slice need white space around them, and a command needs it before its argument.',
    'E1004',
  ],
  abbreviation: [
    'Commands are written in full; flow control cannot be shortened.',
    'vim9-no-shorten',
  ],
  bar: [
    'These commands get a line each: one of them declares something, or may take a `|` as its own.',
    ':bar',
  ],
  range: ['A range needs a colon before it, or it would be read as an operator.', 'E1050'],
  'old-command': [
    '`:t`, `:k` and `:x` look too much like variables: write `:copy`, `:mark` and `:exit`.',
    'E1100',
  ],
  'alternate-file': ['`#` starts a comment, so the alternate file is `%%`.', ':_%%'],
  'legacy-command': [
    'Vim9 script would read this command differently, so it runs as legacy script.',
    ':legacy',
  ],
  'pattern-options': [
    "The user's 'gdefault', 'edcompatible' and 'nomagic' no longer have an effect here.",
    'vim9-gotchas',
  ],
  'user-command': [
    'A user command must exist when a `:def` is compiled; `:execute` puts that off.',
    'vim9-user-command',
  ],
  deferred: ['Vim reads this later in the dialect of the file that defined it.', 'Vim9-script'],
  execute: [
    '`:execute` would read the string as Vim9 script; `:legacy` keeps its meaning. It cannot see the variables of a `:def`.',
    ':legacy',
  ],
  kept: ['This has no Vim9 form, so it stays legacy script.', 'vim9-mix'],
  'unseen-script': [
    'Script that is built at run time is read as `:scriptversion 4` here: a single `.` no longer joins strings, and `010` is ten.',
    'scriptversion-4',
  ],
  'renamed-in-text': [
    'This string is taken to be script, so a function or variable in it has its new name.',
    'vim9-s-namespace',
  ],
  'silenced-try': [
    'Called under `:silent!`, a `:def` catches no error here, where a legacy function did.',
    ':silent',
  ],
  sticky: [
    'Under `:legacy execute`, Vim reads the Vim9 autocommands and user commands of other scripts as legacy script.',
    ':legacy',
  ],
  stops: [
    'If this fails, Vim9 script skips the rest of the file, where legacy script carried on.',
    'vim9-differences',
  ],
  'goes-on': [
    'An error ends a Vim9 script. This needs something outside the file, so an error is shown and the script goes on.',
    'vim9-differences',
  ],
  'strict-lambda': [
    'If this calls a legacy lambda that was ever passed to a `:def`, even in a list or dictionary, Vim 9.2 rejects arguments that the lambda does not name.',
    'E118',
  ],
  'no-match': ['In Vim9 script it is an error if `:global` finds no line.', ':global'],
  'missing-line': ['A line that is not there is an error in Vim9 script.', 'E966'],
  noclear: [
    'Sourcing a Vim9 script again clears its functions and variables, unless it starts with `vim9script noclear`.',
    'vim9-reload',
  ],

  var: [
    '`var` declares a variable, once. Outside a function it belongs to the script, not to `g:`.',
    ':var',
  ],
  assignment: ['An assignment has no `let`.', 'vim9-declaration'],
  'block-scope': [
    'A variable ends with its block, so this one is declared before the block that sets it.',
    'vim9-declaration',
  ],
  'script-variable': [
    'A script variable is declared at the top level, before the code that uses it.',
    'E1269',
  ],
  'stored-variable': [
    'A declared variable always exists and has one type. Any other is kept in a dictionary.',
    'vim9-declaration',
  ],
  'fresh-variable': [
    'If the script is sourced again this variable starts afresh, where legacy script kept its value.',
    'vim9-reload',
  ],
  'loop-variable': [
    'A loop variable is read-only and ends with the loop, so its value is copied.',
    'E1254',
  ],
  any: [
    'A variable and its items keep the type that they start with, unless that is declared `any`.',
    'type-inference',
  ],
  unpack: [
    'Vim 9.0 cannot compile an unpacking assignment in a branch that `has()` or a constant turns off.',
    ':let-unpack',
  ],
  order: ['The call may change the target, which Vim9 script would have read before it.', ':let+='],
  unlet: ['A declared variable cannot be removed; it ends with its block or its script.', 'E1081'],
  'local-prefix': ['Arguments and local variables have no `a:` or `l:`.', 'E1106'],
  'script-prefix': ['Script variables have no `s:`.', 'vim9-s-namespace'],
  'global-variable': [
    'Outside a function a legacy name with no prefix is global. Vim9 script needs the `g:`.',
    'vim9-scopes',
  ],
  renamed: [
    'Renamed: a name may not shadow another or read as a command, and one that holds a function starts with a capital.',
    'E1006',
  ],

  def: ['`def` defines a compiled function, with types for its arguments and its result.', ':def'],
  abort: [
    'A `:def` stops at its first error. Without `abort`, the legacy function carried on.',
    ':func-abort',
  ],
  echoerr: ['After `:echoerr` a Vim9 script stops, where a legacy script carried on.', ':echoerr'],
  'script-function': [
    'A function belongs to its script with no `s:`, and its name starts with a capital.',
    'vim9-scopes',
  ],
  'global-function': ['A global function is defined and called with `g:`.', 'vim9-scopes'],
  export: [
    'An autoload script exports the function, and its path supplies the rest of the name.',
    'vim9-autoload',
  ],
  varargs: [
    'Extra arguments arrive in a named list, in place of `a:0`, `a:1` and `a:000`.',
    'vim9-variable-arguments',
  ],
  'return-zero': [
    'A legacy function gives 0 unless told otherwise; a `:def` must say so.',
    'E1027',
  ],
  'no-result': [
    'The script never uses a result of this function, so it has none. To other scripts it gave 0.',
    'E1031',
  ],
  'final-throw': [
    'Vim 9.0 wants a `return` after a last `throw` and later versions forbid it; the `if` suits both.',
    'E1027',
  ],
  call: ['A function is called with no `call`.', 'E1190'],
  lambda: ['A lambda is written `(args) => expression`.', 'vim9-lambda'],
  'lambda-arguments': [
    'A lambda must take every argument that it is given; `_` and `..._` ignore them.',
    'vim9-lambda-arguments',
  ],
  'string-callback': [
    'A lambda replaces the expression in a string, which is not compiled and cannot see local variables.',
    'vim9-lambda',
  ],

  concatenation: ['Strings are joined with `..`; a single dot only names a member.', 'expr-..'],
  'dict-literal': [
    'A key is literal with no quotes and no `#`; a computed key goes in `[]`.',
    'vim9-literal-dict',
  ],
  clipboard: [
    '`@+` and `@*` do not compile in a Vim with no clipboard; `getreg()` and `setreg()` do.',
    'gui-clipboard',
  ],
  octal: ['A leading zero no longer means octal: write `0o`.', 'octal'],
  'number-as-bool': [
    'A condition must be a bool, 0 or 1, so any other value is compared with 0.',
    'vim9-boolean',
  ],
  'bool-as-number': [
    'Comparisons, `!`, `&&`, `||` and toggle options give a bool, which is not a number.',
    'vim9-boolean',
  ],
  'bool-as-text': [
    'As text, `v:true`, `v:false` and `v:null` lose their `v:` in Vim9 script.',
    'vim9-boolean',
  ],
  'string-as-number': [
    'A string is never read as a number unasked. `str2nr()` reads decimal, where legacy script also read `0x10` and `010`.',
    'E1030',
  ],
  'quoted-number': [
    'Legacy script reads the digits at the start of this string, or 0 if there are none.',
    'E1030',
  ],
  'number-as-string': [
    'Where a string is wanted, a number is not converted unasked.',
    'type-checking',
  ],
  'byte-index': [
    'An index counts characters in Vim9 script and bytes in legacy script; `strpart()` still counts bytes.',
    'expr-[]',
  ],
  'list-slice': [
    'A slice that starts before the first item is empty in legacy script, and starts at the first item in Vim9 script.',
    'sublist',
  ],
  'new-list': ['A list may not change its type in place, so this makes a new one.', 'mapnew()'],
  is: ['`is` no longer compares strings and numbers by value.', 'expr-is'],
  'match-case': ['Comparisons always match case, so the `#` can go.', 'expr-==#'],
  ignorecase: [
    "The legacy comparison followed the user's 'ignorecase'. This one matches case; add `?` to ignore it.",
    'expr-==?',
  ],
  unfolded: [
    'Vim can miscompile what follows a constant in `&&` or `||`, so this is left for the run to work out.',
    'has()',
  ],
  division: ['Dividing a number by zero is an error in Vim9 script.', 'E1154'],
  'error-text': [
    'Some errors have another number or text in Vim9 script, or show when the function is compiled.',
    'catch-errors',
  ],
  helper: [
    'Only the run can tell what this value is, so a helper function spells out the legacy rule.',
    'vim9-types',
  ],

  'assumed-flag': [
    'Taken to be a bool, 0 or 1. Any other value is an error in a Vim9 condition.',
    'vim9-boolean',
  ],
  'assumed-type': [
    'Taken to be a number. A string here is an error in Vim9 script, where legacy script converted it.',
    'E1030',
  ],
  'assumed-string': [
    'Taken to be a string. A number or `v:null` here may be an error in Vim9 script, where legacy script converted it.',
    'type-checking',
  ],
  'assumed-position': [
    'Taken to be a position such as `.` or a mark. Any other is an error in Vim9 script.',
    'E1209',
  ],
  'assumed-variable': [
    'Taken to name a variable. In Vim9 script an option has its own type, and a toggle is a bool.',
    'getbufvar()',
  ],
  'assumed-file': ['Taken not to be empty, which is an error in Vim9 script.', 'E1175'],
  'assumed-list': ['If this is a string, the index now counts characters, not bytes.', 'expr-[]'],
  'assumed-function': [
    'Taken to be a lambda. An expression in a string would be read as Vim9 script, and a global function is not found without `g:`.',
    'vim9-lambda',
  ],
  'assumed-name': [
    'The name is built at run time. With no prefix it now means a name of the script, not a global one.',
    'vim9-scopes',
  ],
} satisfies Record<string, Row>

export type NoteId = keyof typeof notes

/** The notes on what may still differ when the script runs. */
const warns =
  /^(?:assumed-.*|abort|echoerr|error-text|ignorecase|pattern-options|unseen-script|sticky|strict-lambda|silenced-try|renamed-in-text|stops|fresh-variable|no-result)$/

export const noteTable = new Table(notes, warns)
