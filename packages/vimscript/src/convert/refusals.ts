/** Every reason for refusing a script. `%s` stands for a detail from the source. */
import { type Row, Stop, Table } from '../messages.ts'
import { convertLimits } from './limits.ts'
import type { Refusal } from './types.ts'

const reasons = {
  // Not valid legacy script
  syntax: ['Expected %s.', 'expression-syntax', 'syntax'],
  unmatched: ['`:%s` has no partner here.', 'expression-commands', 'syntax'],
  'unknown-command': ['`:%s` is not a command of Vim.', 'E492', 'syntax'],
  'unknown-function': [
    'Vim has no function `%s()`, and `:def` checks that when it compiles.',
    'E117',
    'syntax',
  ],
  'unknown-option': [
    'Vim has no option `%s`, and `:def` checks that when it compiles.',
    'E113',
    'syntax',
  ],
  'argument-count': ['`%s()` does not take this many arguments.', 'E118', 'syntax'],
  misplaced: ['`:%s` cannot be used here.', 'expression-commands', 'syntax'],
  'comment-after-echo': ['`:%s` reads a `"` as a string, not as a comment.', ':comment', 'syntax'],
  'undefined-variable': [
    'Nothing here sets `%s`, so it cannot be declared.',
    'vim9-declaration',
    'syntax',
  ],
  'undefined-function': ['The script does not define `%s`.', 'vim9-scopes', 'syntax'],
  'read-only': ['`%s` cannot be changed.', 'E46', 'syntax'],
  'already-vim9': [
    '`:%s` belongs to Vim9 script; only legacy script is converted.',
    'vim9-mix',
    'syntax',
  ],

  // Features that Vim9 script has dropped
  'curly-braces': ['Vim9 script has no curly-brace names. Use a dictionary.', 'curly-braces-names'],
  'dict-function': [
    'A `:def` has no `self`. Pass the dictionary, or use a class.',
    'vim9-no-dict-function',
  ],
  'method-call': [
    'A `:def` may call a function from a dictionary with the wrong `self`, or with none.',
    'Dictionary-function',
  ],
  'range-function': [
    'A `:def` gets no range. Pass the two line numbers as arguments.',
    ':func-range',
  ],
  'autoload-function': [
    'Vim9 script exports a function from a whole autoload file, under a name that starts with a capital. Only a legacy function can be called `%s`.',
    'vim9-autoload',
  ],
  'nested-function': [
    'Vim9 script cannot define this function anew each time. Use a lambda.',
    'E1075',
  ],
  'defined-twice': ['`%s` is defined twice, and a `:def` has one signature.', 'E1073'],
  'delete-function': ['Vim9 script cannot delete a script-local function.', 'E1084'],
  'scope-dictionary': ['Vim9 script has no `%s:` dictionary.', 'vim9-scopes'],
  tuple: [
    'Tuples are not converted: Vim 9.0 has none, and their Vim9 types are exact.',
    'Vim9-script',
  ],
  miscompiled: ['Vim 9.0 does not compile this use of %s correctly.', 'vim9-differences'],
  'lambda-varargs': ['A Vim9 lambda has no `a:000`. Name its arguments.', 'vim9-lambda-arguments'],
  scriptversion: ['A script with its own `:scriptversion` is not converted.', ':scriptversion'],
  'built-function': [
    'The script may build the name `%s` at run time, and in Vim9 script it starts with a capital.',
    'vim9-s-namespace',
  ],
  'old-command': ['Vim9 script has no faithful form of `:%s`.', 'vim9-differences'],
  'let-lists': ['`:let` with no value lists variables, and Vim9 script has no `:let`.', 'E1126'],
  lock: [
    'Vim9 script locks a declared variable only with `:const`, and unlocks none that may not exist.',
    'E1178',
  ],
  exists: [
    'A Vim9 variable exists from its declaration on, so `%s` cannot be asked for.',
    'vim9-declaration',
  ],
  sfile: ['A `:def` cannot expand `<sfile>`. Keep the value in a script variable.', 'E1245'],
  modifier: ['Vim9 script allows no `%s` before flow control.', 'E1176'],
  'bare-try': ['A compiled `:try` needs a `:catch` or a `:finally`.', 'E1032'],
  'open-block': [
    'This `:%s` has its partner in another command, or none, so it cannot be converted with its block.',
    ':autocmd',
  ],
  'open-event': [
    'Another autocommand for this event leaves a block open, which only legacy script can end safely.',
    ':autocmd',
  ],
  'loop-target': ['A Vim9 loop assigns only to a plain variable.', ':for'],
  'loop-depth': ['Vim9 script allows ten loops inside one another.', 'E1306'],
  redirection: [
    'Vim9 script redirects only to a plain variable, up to one `:redir END` in the same block.',
    ':redir',
  ],
  unreachable: ['This is never reached, which is an error in a `:def`.', 'E1095'],

  // Script in strings and arguments
  'built-expression': [
    '`%s` gets an expression that is built at run time, and would read it as Vim9 script. Use a lambda.',
    'vim9-lambda',
  ],
  'built-name': [
    '`%s()` gets a name that is built at run time; with no prefix, Vim9 script looks for it in other scopes.',
    'vim9-scopes',
  ],
  'built-command': [
    'The command is built at run time and %s, which `:execute` cannot do faithfully in Vim9 script.',
    ':legacy',
  ],
  'name-in-string': [
    'The string `%s` may name a script-local function or variable, whose name changes.',
    'vim9-s-namespace',
  ],
  'local-in-string': [
    'This string names a variable of the function, which a command cannot see in a `:def`.',
    'fast-functions',
  ],
  'callback-variable': [
    '`v:%s` is only converted inside the string that `map()` or `filter()` is given.',
    'v:val',
  ],
  'local-out-of-reach': [
    'This command is not compiled, so it cannot see `%s` of a `:def`.',
    'fast-functions',
  ],
  'typed-arguments': [
    '`<args>` is script that the user types, and would be read as Vim9 script.',
    '<args>',
  ],
  'sticky-legacy': [
    'The script runs commands with `:legacy execute`, under which Vim would read this as legacy script.',
    ':legacy',
  ],
  'not-kept': [
    'This line can run neither under `:legacy` nor in a legacy function. Move it to a function.',
    ':legacy',
  ],
  'user-command-end': [
    'Only the definition of `:%s` tells whether a `|` or `"` ends it.',
    ':command-bar',
  ],
  'user-command-arguments': [
    '`:%s` may evaluate its arguments, and cannot see the variables of a `:def`.',
    'vim9-user-command',
  ],
  'other-language': ['Code for `%s` may reach for Vim variables in legacy terms.', 'script-here'],
  backtick: ['A backtick expression in a file name is not converted. Use `:execute`.', '`='],
  heredoc: ['Vim9 script would read the lines of this heredoc differently.', ':let-heredoc'],
  delimiter: [
    'The converted expression holds a character that would end it here.',
    'sub-replace-expression',
  ],

  // Values that would differ
  'wrong-type': [
    'A value here has a type that %s cannot take, and Vim9 script checks that early.',
    'type-checking',
  ],
  'ambiguous-dot': [
    '`.%s` is a dictionary member or a concatenation, and no type here tells which. Write `..` or `[]`.',
    'expr-entry',
  ],
  'mixed-comparison': [
    'This compares as numbers or as strings, depending on the values at run time.',
    'expr4',
  ],
  ignorecase: [
    "The script sets 'ignorecase', which Vim9 comparisons ignore. Add `#` or `?`.",
    'expr-==#',
  ],
  'pattern-options': [
    "The script sets 'magic', 'gdefault' or 'edcompatible', which `:%s` ignores in Vim9 script.",
    'vim9-gotchas',
  ],
  'constants-in-text': [
    'This writes out `v:true` or its like, which Vim9 script spells without `v:`.',
    'vim9-boolean',
  ],
  'list-changes': [
    'This adds or removes items of the list that the loop runs over; a Vim9 loop would visit other items. Loop over a `copy()`.',
    'E1254',
  ],
  'hidden-builtin': [
    '`%s()` calls the argument of that name if it is a function, and in Vim9 script the builtin. Rename the argument.',
    'vim9-lambda-arguments',
  ],
  'no-result': ['`%s()` has no result in Vim9 script.', 'E1031'],
  'filter-verdict': [
    'In Vim9 script the function of `filter()` must give a bool, 0 or 1.',
    'vim9-boolean',
  ],
  'unpack-operator': [
    'Only plain `=` to variables is converted for a list of targets.',
    ':let-unpack',
  ],
  'changing-target': [
    'Vim9 script would have to read the target twice, or before the value changes it.',
    'type-checking',
  ],
  'error-text': [
    'This catches an error that Vim9 script words differently, or finds when it compiles.',
    'catch-errors',
  ],
  finally: [
    'In a `:def`, a `:return` inside two `:try` blocks skips the outer `:finally`.',
    'try-finally',
  ],
  'error-gone': [
    'This may rely on catching an error that Vim9 script does not give: %s.',
    'catch-errors',
  ],
  flatten: ['Vim9 script cannot flatten a list in place. Use `flattennew()`.', 'E1158'],
  silenced: [
    'Under `:silent!` a legacy function carries on after an error, and a `:def` stops without a word.',
    ':silent',
  ],
  'no-position': ['`%s()` gets no position here, which is an error in Vim9 script.', 'getpos()'],
  'empty-name': ['`%s()` may get an empty name, which is an error in Vim9 script.', 'E1175'],
  'register-name': ['In Vim9 script `%s()` takes a name of one character.', 'registers'],
  'null-comparison': [
    'In Vim9 script `v:null` no longer equals 0 or `v:false`, and a job is never `v:null`.',
    'v:null',
  ],
  newer: [
    'Vim 9.0 has no `%s`, and a `:def` checks that even in a branch that does not run.',
    'vim9-gotchas',
  ],
  'maybe-undefined': [
    '`%s` is not always defined, and a `:def` checks that even in a branch that does not run.',
    'vim9-function-defined-later',
  ],
  'maybe-unset': [
    '`%s` may not exist here. Legacy script goes on after that error, and Vim9 script skips the rest of the file.',
    'E121',
  ],
  'outside-function': [
    '`%s()` gets a function from outside the script, and in a `:def` would not find a global one.',
    'vim9-scopes',
  ],
  'called-early': [
    'This calls a function that needs `%s` before that is defined, and a `:def` is compiled at its first call.',
    'vim9-function-defined-later',
  ],

  'about-legacy': [
    'The example is about a rule that Vim9 script does not have.',
    'vim9-differences',
  ],

  'too-long': [
    `The script is longer than ${convertLimits.characters} characters.`,
    'limits',
    'limit',
  ],
  'too-deep': [`This nests more than ${convertLimits.nesting} levels deep.`, 'limits', 'limit'],
  'too-tangled': [
    'The types of the script depend on one another in too long a chain.',
    'limits',
    'limit',
  ],
} satisfies Record<string, Row>

const table = new Table(reasons)

export const refusalTags: string[] = table.tags

export type Reason = keyof typeof reasons

export function refusalFor(id: Reason, line: number, detail = '', within?: number): Refusal {
  return table.refusal(id, line, detail, within)
}

export function refuse(id: Reason, line: number, detail = '', within?: number): never {
  throw new Stop(refusalFor(id, line, detail, within))
}

/** The first fault of each line. A later stage stumbles over what an earlier one left out. */
export function firstHand(refusals: Refusal[]): Refusal[] {
  const seen = new Set<string>()
  return refusals.filter(({ line, within }) => {
    const key = `${line} ${within}`
    return !seen.has(key) && seen.add(key)
  })
}
