/** Pitfalls of legacy script, of the kinds that the Google Vimscript Guide warns against. */

import { attempt } from '../messages.ts'
import { convertLimits } from './limits.ts'
import type { Expression, Statement } from './syntax/ast.ts'
import { parseLoosely } from './syntax/parse.ts'
import { constantText } from './syntax/strings.ts'
import { allStatements, descendants, expressionsOf } from './syntax/walk.ts'
import type { StyleNote } from './types.ts'
import { isMapping } from './vim/commands.ts'
import { builtins } from './vim/functions.ts'
import { optionType } from './vim/options.ts'

interface Rule {
  id: string
  text: string
  vim9: string
  tag: string
  statement?: (statement: Statement, inFunction: boolean) => boolean
  expression?: (node: Expression) => boolean
}

export const styleRules: Rule[] = [
  {
    id: 'case-dependent',
    text: "This comparison follows the user's 'ignorecase'. Add `#` to match case or `?` to ignore it.",
    vim9: "Comparisons match case whatever 'ignorecase' says.",
    tag: 'expr-==#',
    expression: (node) =>
      node.type === 'binary' &&
      /^(?:[=!][=~]|[<>]=?)$/.test(node.operator) &&
      ![node.left, node.right].some(isNumber) &&
      (node.operator.endsWith('~')
        ? !/\\[cC]/.test(constantText(node.right) ?? '') && mayHaveLetters(node.right)
        : [node.left, node.right].some(isString) && [node.left, node.right].every(mayHaveLetters)),
  },
  {
    id: 'coercion',
    text: "A string used as a number is converted without a word, and most text gives 0: `'foo' == 0` is true.",
    vim9: 'It is an error; `str2nr()` converts when asked.',
    tag: 'E1030',
    expression: (node) =>
      node.type === 'binary' &&
      (/^[-+*/%]$/.test(node.operator)
        ? [node.left, node.right].some(isString)
        : /^(?:[=!]=|[<>]=?)[#?]?$/.test(node.operator) &&
          [node.left, node.right].some(isString) &&
          [node.left, node.right].some(isNumber)),
    statement: (statement) =>
      statement.type === 'block' &&
      statement.clauses.some(({ name, value }) => name !== 'for' && value && isString(value)),
  },
  {
    id: 'normal',
    text: "`:normal` runs the user's mappings, so its keys may do anything. Write `:normal!`.",
    vim9: 'Nothing changes: the `!` is still needed.',
    tag: ':normal',
    statement: (statement) => {
      if (statement.type === 'command') return statement.name === 'normal' && !statement.bang
      const [first] =
        statement.type === 'echo' && statement.name === 'execute' ? statement.args : []
      const texts = first
        ? descendants(first).map((node) => (node.type === 'string' ? node.value : ''))
        : []
      return texts.some((text) => /^norm(?:al?)?(?: |$)(?!.*<Plug>)/i.test(text))
    },
  },
  {
    id: 'recursive-map',
    text: 'The keys on the right are mapped again, by whatever the user has defined. Use a `noremap` command unless that is the point.',
    vim9: 'Nothing changes: mappings work as before.',
    tag: 'recursive_mapping',
    statement: (statement) => {
      if (statement.type !== 'command' || !isMapping(statement.name)) return false
      const argument = String(statement.parts[0]).replace(
        /^(?:\s*<(?:buffer|nowait|silent|special|unique|expr)>)*/i,
        '',
      )
      const defines = statement.parts.length > 1 || /\S\s+\S/.test(argument)
      return (
        defines && /^.?map$/.test(statement.name) && !/<(?:Plug|SID|script|Nop)>/i.test(argument)
      )
    },
  },
  {
    id: 'no-abort',
    text: 'Without `abort` the function carries on after an error, with whatever state that left.',
    vim9: 'A `:def` always stops at its first error.',
    tag: ':func-abort',
    statement: (statement) =>
      statement.type === 'block' &&
      statement.clauses[0].signature?.attributes.includes('abort') === false,
  },
  {
    id: 'error-text',
    text: "Vim's messages are translated, so their words may not match. Catch the error's number, such as `E484:`.",
    vim9: 'Nothing changes: match the number.',
    tag: 'catch-errors',
    statement: (statement) => statement.type === 'block' && statement.clauses.some(catchesWords),
  },
  {
    id: 'missing-scope',
    text: 'With no prefix this variable is global here, but the same line in a function makes a local one. Write `g:` or `s:`.',
    vim9: 'A name with no prefix is never global; `g:` must be written.',
    tag: 'internal-variables',
    statement: (statement, inFunction) =>
      !inFunction &&
      statement.type === 'let' &&
      statement.targets.items.some(
        (item) => item.type === 'name' && item.scope === '' && !item.name.includes('#'),
      ),
  },
  {
    id: 'substitute',
    text: "`:substitute` moves the cursor, changes the last search, fails when nothing matches and obeys 'gdefault'. In a script, `substitute()` with `setline()` does none of that.",
    vim9: "'gdefault' and 'magic' are ignored; the other effects remain.",
    tag: ':substitute',
    statement: (statement, inFunction) =>
      inFunction && statement.type === 'command' && statement.name === 'substitute',
  },
  {
    id: 'match',
    text: 'A window has only three `:match` slots, and the user and matchparen want them. `matchadd()` has no such limit.',
    vim9: 'Nothing changes: use `matchadd()`.',
    tag: 'matchadd()',
    statement: (statement) => statement.type === 'command' && statement.name === 'match',
  },
  {
    id: 'echoerr',
    text: '`:echoerr` shows where the script was, as if it had crashed, and inside `:try` it throws. To tell the user, use `:echohl` with `:echomsg`.',
    vim9: 'It also ends the function, as every error does.',
    tag: ':echoerr',
    statement: (statement) => statement.type === 'echo' && statement.name === 'echoerr',
  },
]

/** The pitfalls in legacy script, in line order. Lines that cannot be read are passed over. */
export function styleNotes(source: string): StyleNote[] {
  if (source.length > convertLimits.characters) return []
  const statements = allStatements(attempt([], () => parseLoosely(source)) ?? [])
  const inFunction = new Set<Statement>()
  const found = new Map<string, StyleNote>()
  function add({ id, text, vim9, tag }: Rule, line: number): void {
    found.set(`${line} ${id}`, { line, id, text, vim9, tag })
  }
  for (const statement of statements) {
    if (
      statement.type === 'block' &&
      statement.clauses[0].signature &&
      !inFunction.has(statement)
    ) {
      for (const inner of allStatements(statement.clauses[0].body)) inFunction.add(inner)
    }
    const nodes = expressionsOf(statement).flatMap(descendants)
    for (const rule of styleRules) {
      if (rule.expression) for (const node of nodes) if (rule.expression(node)) add(rule, node.line)
      if (rule.statement?.(statement, inFunction.has(statement)))
        add(rule, lineFor(rule.id, statement))
    }
  }
  return [...found.values()].sort((a, b) => a.line - b.line)
}

function lineFor(id: string, statement: Statement): number {
  const clause =
    id === 'error-text' && statement.type === 'block' && statement.clauses.find(catchesWords)
  return (clause || statement).line
}

/** Several words with no error number look like a message; one word, like the script's own throw. */
function catchesWords({ pattern = '' }: { pattern?: string }): boolean {
  return /[a-z] [a-z]/i.test(pattern) && !/E\d/.test(pattern)
}

function resultOf(node: Expression): string | undefined {
  if (node.type === 'option') return optionType(node.name)
  if (node.type !== 'call' || node.callee.type !== 'name' || node.callee.scope) return node.type
  const { name } = node.callee
  return /^(?:expand|getline)$/.test(name) && node.args.length === 1
    ? 'string'
    : builtins.get(name)?.result
}

function isString(node: Expression): boolean {
  return resultOf(node) === 'string'
}

function isNumber(node: Expression): boolean {
  return ['number', 'flag', 'toggle', 'float'].includes(resultOf(node) ?? '')
}

function mayHaveLetters(node: Expression): boolean {
  return node.type !== 'string' || /\p{L}/u.test(node.value.replace(/\\./g, ''))
}
