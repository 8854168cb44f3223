/** Line numbers and positions. Legacy script shrugs at one that is wrong; Vim9 script gives an error. */
import { counts, Kind, numbers, only, strings } from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Call, Expression } from '../syntax/ast.ts'
import { constantText, joinedOperands, legacyNumber } from '../syntax/strings.ts'
import { ungrouped } from '../syntax/walk.ts'
import { words } from '../vim/words.ts'
import { asNumber, asValue, type Code, derived, literalNumber, viaHelper } from './coerce.ts'
import { codeOf, printExpression, printItems } from './expression.ts'
import type { Helper } from './helpers.ts'
import { Level } from './level.ts'
import type { Printer } from './printer.ts'

/** The arguments that are line numbers. */
const lineArguments = new Map<string, number[]>([
  ...[
    ...words(`append cindent cursor diff_filler diff_hlID foldclosed foldclosedend foldlevel
      foldtextresult indent line2byte lispindent nextnonblank prevnonblank setline synconcealed
      synID synstack`),
  ].map((name): [string, number[]] => [name, [0]]),
  ...[...words('appendbufline deletebufline getbufline getbufoneline setbufline')].map(
    (name): [string, number[]] => [name, [1, ...(/^(?:delete|get)bufline$/.test(name) ? [2] : [])]],
  ),
  ['getline', [0, 1]],
])

/** Those that fail on a line that is not there, with the lowest line that each accepts. */
const guards = new Map<string, [helper: Helper, lowest: number]>([
  ['indent', ['Indent', 1]],
  ['lispindent', ['LispIndent', 1]],
  ['setline', ['SetLine', 1]],
  ['setbufline', ['SetBufLine', 1]],
  ['append', ['Append', 0]],
  ['appendbufline', ['AppendBufLine', 0]],
])

const position = /^(?:[.$']|v$|w[0$])/
const takesPosition = words('charcol col getcharpos getpos line setcharpos setpos virtcol')

/** A line number that may be a string, which Vim9 script would only read as a position. */
export function printLineNumber(
  p: Printer,
  name: string,
  arg: Expression,
  index: number,
): Code | undefined {
  const mayBeText = (arg.kinds ?? 0) & (strings | (p.isPlugin ? Kind.unknown : 0))
  if (!lineArguments.get(name)?.includes(index) || !mayBeText) return undefined
  const code = asValue(p, printExpression(p, arg))
  const start = constantText(joinedOperands(arg)[0])
  if (start !== undefined && position.test(start)) return code
  const text = constantText(arg)
  if (text === undefined) {
    return p.program.snippet
      ? undefined
      : viaHelper(p, 'LineNumber', [code], code.kinds | Kind.integer)
  }
  p.note('quoted-number', arg.line)
  return derived(code, String(legacyNumber(text)), Level.unary, Kind.integer)
}

/** A list of numbers that is written out in the call, as for `setpos()` and `max()`. */
export function printNumberList(p: Printer, name: string, arg: Expression): Code | undefined {
  if (arg.type !== 'list' || !p.isPlugin || !/^(?:cursor|setpos|max|min)$/.test(name))
    return undefined
  // A newer Vim compares strings as strings, if there is no number among them.
  if (!arg.items.some(({ kinds = 0 }) => only(kinds, numbers))) return undefined
  const items = arg.items.map((item) => {
    const code = printExpression(p, item)
    return { lead: item.lead, text: asNumber(p, code).text }
  })
  return codeOf(arg, `[${printItems(p, items, arg)}]`)
}

/** The function to call: the builtin itself where its line is certain to be there. */
export function guardedName(p: Printer, { args, line }: Call, name: string): string {
  const [helper, lowest = 1] = guards.get(name) ?? []
  const lnum = args[lineArguments.get(name)?.[0] ?? 0]
  if (!helper || !lnum || p.program.snippet) return name
  if (isThere(ungrouped(lnum), lowest, name.endsWith('indent'))) return name
  p.note('missing-line', line)
  return p.helper(helper)
}

/** `bounded`: a line past the last is an error too. */
function isThere(node: Expression, lowest: number, bounded: boolean): boolean {
  if (
    isCurrent(node) ||
    (node.type === 'name' && node.scope === 'v' && /^(?:lnum|fold[se].*)$/.test(node.name))
  )
    return true
  if (bounded) return literalNumber(node) === 1
  if (node.type === 'binary' && isCurrent(node.left)) {
    const offset = literalNumber(node.right) ?? Number.NaN
    return node.operator === '+' ? offset >= 0 : node.operator === '-' && 1 - offset >= lowest
  }
  return (
    (literalNumber(node) ?? -1) >= lowest || only(node.kinds ?? 0, lowest ? Kind.positive : counts)
  )
}

/** `'.'`, `'$'`, or `line()` of either. */
function isCurrent(node: Expression): boolean {
  const spot = node.type === 'call' && node.builtin === 'line' ? node.args[0] : node
  return /^[.$]$/.test(constantText(spot) ?? '')
}

/** All of a call such as `line('')`, where legacy script gives 0 for what is no position. */
export function printPosition(p: Printer, node: Call, name: string): Code | undefined {
  const [first] = node.args
  if (!first || !takesPosition.has(name) || (first.kinds ?? 0) & Kind.list) return undefined
  const start = constantText(joinedOperands(first)[0])
  if (start !== undefined && position.test(start)) return undefined
  const isLiteral = constantText(first) !== undefined || first.type === 'number'
  if (isLiteral && !name.endsWith('pos')) return codeOf(node, '0')
  if (isLiteral || only(first.kinds ?? 0, numbers)) refuse('no-position', node.line, name)
  p.note('assumed-position', node.line)
  return undefined
}
