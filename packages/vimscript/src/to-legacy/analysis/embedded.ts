/** Strings that Vim reads as script or as a function's name, in the dialect of the file. */
import { opaque } from '../../convert/syntax/strings.ts'
import type { Refusal } from '../../convert/types.ts'
import { expressionOptions } from '../../convert/vim/options.ts'
import { attempt } from '../../messages.ts'
import { refusalFor } from '../refusals.ts'
import type { Embedded, Expression, Statement } from '../syntax/ast.ts'
import { functionOptions } from '../syntax/ex-command.ts'
import { parseWhole } from '../syntax/expression.ts'
import { holes as holePattern } from '../syntax/operand.ts'
import { parseLine } from '../syntax/parse.ts'
import { Reader } from '../syntax/reader.ts'
import { argumentsOf, resolveExpression } from './expression.ts'
import { blockIn, lookUp, outsideFunctions, type Program, type Scope } from './scope.ts'
import { resolveBlock } from './statement.ts'
import { isUnknown, kindOf } from './types.ts'

type Use = 'command' | 'expression' | 'replacement' | 'function' | 'exists'

/** Which argument of a builtin holds script, and what kind. */
const scriptArguments: [names: RegExp, at: number, use: Use][] = [
  [/^execute$/, 0, 'command'],
  [/^(?:win_execute|foreach)$/, 1, 'command'],
  [/^eval$/, 0, 'expression'],
  [/^(?:map|mapnew|filter|indexof|readdir|readdirex)$/, 1, 'expression'],
  [/^search(?:pair)?(?:pos)?$/, 4, 'expression'],
  [/^substitute$/, 2, 'replacement'],
  [/^(?:function|funcref|call|listener_add)$/, 0, 'function'],
  [
    /^(?:sort|uniq|reduce|timer_start|prompt_set(?:callback|interrupt)|sound_play\w+)$/,
    1,
    'function',
  ],
  [/^(?:exists|exists_compiled|islocked)$/, 0, 'exists'],
]

export const firstHole = 0xe000

export function resolveStrings(
  name: string,
  args: Expression[],
  scope: Scope,
  program: Program,
): void {
  if (name === 'assert_fails' && args[0]) program.doubts.add(args[0].line)
  const [, at = 0, use] = scriptArguments.find(([names]) => names.test(name)) ?? []
  const node = args[at]
  if (!node || !use) return
  const text = kindOf(node) === 'string'
  if (use === 'function') {
    resolveCallback(node, scope)
    if (text && node.is !== 'string') program.doubts.add(node.line)
  } else if (use === 'exists') resolveAsked(node, scope, program)
  else if (use === 'command' && node.is === 'list') {
    for (const item of node.items) resolveScript([item], use, scope, program)
  } else if (text || /^(?:eval|execute|win_execute)$/.test(name))
    resolveScript([node], use, scope, program)
}

/** The value of an option that holds an expression or names a function. */
export function resolveOptionValue(
  option: string,
  value: Expression,
  scope: Scope,
  program: Program,
): void {
  const name = option.replace(/^&(?:[lg]:)?/, '')
  if (functionOptions.test(name)) resolveCallback(value, scope)
  else if (expressionOptions.has(name) && !(value.is === 'string' && value.value === ''))
    program.later.push(() => resolveScript([value], 'expression', scope, program))
}

export function resolveCallback(node: Expression, scope: Scope): void {
  if (node.is !== 'string') return
  const variable = lookUp(node.value.replace(/^s:/, ''), outsideFunctions(scope))
  if (variable?.role !== 'function') return
  node.named = variable
  variable.valued = true
}

/** `exists()` of a name with no scope asks about the script's own. */
function resolveAsked(node: Expression, scope: Scope, program: Program): void {
  if (node.is !== 'string') return
  const [, star, name = ''] = /^(\*?)(?:s:)?([A-Za-z_]\w*)(?:$|[.[])/.exec(node.value) ?? []
  const variable = lookUp(name, outsideFunctions(scope))
  if (!variable && program.blockNames.has(name))
    program.refusals.push(refusalFor('ended-block', node.line, name))
  if (variable || (name && !star))
    node.named = variable ?? { name, spelled: name, role: 'variable', type: { kind: 'any' } }
}

/** The pieces that are joined into a string. */
function operandsOf(node: Expression): Expression[] {
  if (node.is === 'template') return node.parts
  if (node.is === 'binary' && node.operator === '..')
    return [...operandsOf(node.left), ...operandsOf(node.right)]
  return [node]
}

/** `words` are joined with spaces, as the arguments of `:execute` are. The first gets the result. */
export function resolveScript(words: Expression[], use: Use, scope: Scope, program: Program): void {
  const [first] = words
  if (!first) return
  const holes: Expression[] = []
  const textOf = (node: Expression): string =>
    node.is === 'string' && !holePattern.test(node.value)
      ? node.value
      : String.fromCharCode(firstHole + Math.min(holes.push(node) - 1, 0xff))
  const whole = words.map((word) => operandsOf(word).map(textOf).join('')).join(' ')
  const prefix = use === 'replacement' ? '\\=' : ''
  if (!whole.startsWith(prefix) || whole.trim() === '') return
  const source = whole.slice(prefix.length)
  const refusals: Refusal[] = []
  const inner = { ...program, refusals, state: { ...program.state, refusals }, building: true }
  const content = attempt(refusals, () =>
    read(source, use, first.line, outsideFunctions(scope), inner),
  )
  if (content && refusals.length === 0 && holes.length < 0xff) {
    first.script = { source, holes, prefix, content }
    if (!Array.isArray(content) || content.some(({ is }) => is !== 'command')) {
      const unquoted = source.replace(/'[^']*'|"(?:\\.|[^"\\]){0,9999}"/g, '')
      for (const [at, hole] of holes.entries()) {
        if (!unquoted.includes(String.fromCharCode(firstHole + at))) continue
        const [value = hole] =
          hole.is === 'call' && hole.builtin === 'string' ? argumentsOf(hole) : []
        value.asScript = true
      }
    }
    if (isOpen(first.script)) program.doubts.add(first.line)
    return
  }
  // What cannot be read is left as it is, but what is known to have no legacy form is refused.
  const certain = refusals.find(({ kind }) => kind !== 'syntax')
  if (certain && !source.includes(opaque)) program.refusals.push(certain)
  else program.doubts.add(first.line)
}

function read(
  source: string,
  use: Use,
  line: number,
  scope: Scope,
  program: Program,
): Embedded['content'] {
  const r = new Reader(source, program.state, line)
  r.nextLine()
  if (use !== 'command') {
    const expression = parseWhole(r)
    resolveExpression(expression, scope, program)
    return expression
  }
  const statements: Statement[] = []
  do for (const statement of parseLine(r)) statements.push(statement)
  while (r.nextLine())
  resolveBlock(statements, blockIn(scope), program)
  return statements
}

/** Whether a hole may bring in a command or an expression, and not just an argument or a number. */
function isOpen({ source, holes, content }: Embedded): boolean {
  const isText = (hole: Expression): boolean => kindOf(hole) === 'string' || isUnknown(kindOf(hole))
  const isValue = (hole: Expression): boolean => hole.is === 'call' && hole.builtin === 'string'
  if (!holes.some((hole) => isText(hole) && !isValue(hole))) return false
  if (!Array.isArray(content)) return !/^[&$@][\uE000-\uE0FF]$/.test(source)
  return content.some(
    (statement) =>
      statement.is !== 'command' ||
      (statement.name === '' && /^[\uE000-\uE0FF]/.test(String(statement.parts[0]))),
  )
}
