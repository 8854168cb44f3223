/**
 * A legacy lambda takes any number of extra arguments, until Vim 9.2 works out its type. That
 * happens when it is an argument of a `:def`, even deep in a list or dictionary, and when a `:def`
 * checks such a value for a result or a builtin. It lasts, and no caller can undo it. A lambda with
 * no arguments and a named function are not affected, so a call with one argument is always safe.
 */
import { withBodies } from '../keep/commands.ts'
import { pairBrackets, type Token } from '../keep/tokens.ts'
import type { Expression, Kept, Statement } from '../syntax/ast.ts'
import { allStatements, descendants, expressionsOf } from '../syntax/walk.ts'
import { Kind } from './kinds.ts'

/** Builtins that pass two arguments to the function that is their second. */
const passesTwo = /^(?:map|mapnew|filter|foreach|indexof)$/

/** The lines that may call another script's lambda with more arguments than it names. */
export function lambdaCalls(body: Statement[]): number[] {
  return allStatements(body).flatMap((statement) =>
    statement.type === 'kept'
      ? keptCalls(statement)
      : expressionsOf(statement)
          .flatMap(descendants)
          .filter(callsValue)
          .map(({ line }) => line),
  )
}

function callsValue(node: Expression): boolean {
  if (node.type !== 'call') return false
  const { builtin, callee, args } = node
  const isOutside = (value: Expression | undefined): boolean =>
    ((value?.kinds ?? 0) & Kind.unknown) !== 0
  const [first, second] = args
  if (builtin === 'call')
    return isOutside(first) && (second?.type !== 'list' || second.items.length > 1)
  if (builtin) return passesTwo.test(builtin) && isOutside(second)
  if (callee.type === 'name' && !callee.variable) return false
  return args.length > 1 && (callee.kinds === undefined || isOutside(callee))
}

/** Kept script has no types. A call through a dictionary is mostly a method, so one line stands for all. */
function keptCalls({ lines }: Kept): number[] {
  const text = lines.map(({ line }) => line.text).join('\n')
  const locals = new Set(text.match(/(?<=\b(?:let|for) [^=\n(]{0,60})(?<![:.\w])[A-Z]\w*/g))
  const isVariable = (name: string): boolean => /^[albwt]:/.test(name) || locals.has(name)
  let members = 0
  return lines.flatMap(({ line, commands }) => {
    if (commands[0]?.name === 'function' || commands[0]?.name === '"') return []
    // This also finds a call in a string that is run later.
    if (/\bcall\( ?(?!function\(|funcref\()[a-zA-Z]/.test(line.text)) return line.first
    const calls = withBodies(commands).some(({ tokens }) => {
      const partners = pairBrackets(tokens)
      return tokens.some(({ text: name }, index) => {
        const second = secondArgument(tokens, partners, index + 1)
        if (!second) return false
        if (passesTwo.test(name)) return isVariable(second.text)
        const isMember = name === ']' || (tokens[index - 1]?.text === '.' && isKey(tokens, index))
        return isVariable(name) || (isMember && members++ === 0)
      })
    })
    return calls ? line.first : []
  })
}

/** After a dot, with no white space and no string before it, and not on `self`. */
function isKey(tokens: Token[], index: number): boolean {
  const [subject, dot, key] = tokens.slice(Math.max(index - 2, 0), index + 1)
  if (!subject || !dot || !key || subject.kind === 'string' || subject.text === 'self') return false
  return key.at === dot.at + 1 && dot.at === subject.at + subject.text.length
}

function secondArgument(
  tokens: Token[],
  partners: Map<number, number>,
  open: number,
): Token | undefined {
  const close = tokens[open]?.text === '(' ? (partners.get(open) ?? 0) : 0
  for (let at = open + 1; at < close; at = Math.max(partners.get(at) ?? at, at) + 1) {
    if (tokens[at]?.text === ',') return tokens[at + 1]
  }
  return undefined
}
