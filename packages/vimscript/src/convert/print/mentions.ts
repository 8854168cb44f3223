/** Strings and command arguments stay as they are, unless they name something that was renamed. */
import { holdsConstants } from '../analysis/infer-expression.ts'
import { Kind, strings } from '../analysis/kinds.ts'
import { functionNamed } from '../analysis/scope.ts'
import { refuse } from '../refusals.ts'
import type { Call, Expression, Text } from '../syntax/ast.ts'
import { constantText, joinedOperands, quoted } from '../syntax/strings.ts'
import { descendants } from '../syntax/walk.ts'
import { functionName } from './call.ts'
import { asValue, type Code, viaHelper } from './coerce.ts'
import { codeOf, printExpression } from './expression.ts'
import type { Printer } from './printer.ts'

const scriptName = /(<SID>|(?<![\w&])s:)(\w+)/gi

/** Legacy script in a mapping or a string still says `s:` or `<SID>`, but with the new name. */
export function withNewNames(p: Printer, text: string, line: number): string {
  const { functions, variables } = p.program
  return text.replace(scriptName, (mention, prefix: string, name: string, at: number) => {
    // `<SID>name` with no call is the left side of a mapping, or names a callback option.
    const callable =
      prefix === 's:' || text[at + mention.length] === '(' || at === 0 || text[at - 1] === '='
    const routine = callable ? functions.get(`s:${name}`) : undefined
    const output = (routine ?? (prefix === 's:' ? variables.get(mention) : undefined))?.output
    if (!output || output === name) return mention
    p.note(routine ? 'script-function' : 'renamed', line)
    return prefix + output
  })
}

/** An expression whose strings are script for Vim to run later. */
export function printScriptText(p: Printer, node: Expression): Code {
  for (const inner of descendants(node)) {
    if (inner.type !== 'string') continue
    inner.text = withNewNames(p, inner.text, inner.line)
    inner.script = true
  }
  return printExpression(p, node)
}

/** Any other string may be data, which must not change, or script, which would have to. */
export function checkString(p: Printer, node: Text): void {
  if (node.script || !/s:|<S/i.test(node.value)) return
  const name = /^(?:s:|<SID>)\w+$/i.test(node.value) && functionNamed(node.value, p.program)
  const builds = p.renamesFunctions && /<SNR>|^s:$|<SID>$/i.test(node.value)
  if (name || builds || withNewNames(p, node.value, node.line) !== node.value) {
    refuse('name-in-string', node.line, node.value.slice(0, 40))
  }
}

/** `{'callback': 's:Done'}`: the function itself, for an option that takes one. */
export function functionValue(p: Printer, key: string, value: Expression): string | undefined {
  if (!/(?:cb|callback|filter|func)$/.test(key)) return undefined
  const text = constantText(value) ?? ''
  const routine = /^(?:s:|<SID>)/i.test(text) ? functionNamed(text, p.program) : undefined
  if (routine) p.note('script-function', value.line)
  return routine && `function(${quoted(routine.output)})`
}

/** The argument of `function()`, `call()` or `sort()` that may be a function's name. */
export function printFunctionName(p: Printer, call: Call, arg: Expression): Code {
  const text = constantText(arg)
  const { line } = arg
  // As the order of a sort, 1 ignores case and 0 does not.
  if (arg.type === 'number') return codeOf(arg, arg.text === '1' ? "'i'" : "''")
  if (text === undefined) {
    const start = constantText(joinedOperands(arg)[0]) ?? ''
    if (/^(?:s:|<SID>)/i.test(start)) refuse('name-in-string', line, start)
    const code = asValue(p, printExpression(p, arg))
    const mayBeName =
      code.kinds & strings ||
      (code.kinds & Kind.unknown && arg.type !== 'call' && !p.program.snippet)
    return mayBeName ? viaHelper(p, 'Callable', [code], code.kinds) : code
  }
  const [, prefix = '', name = ''] = /^(s:|<SID>|g:)?(.*)$/is.exec(text) ?? []
  const flag = /^(?:sort|uniq)$/.test(call.builtin ?? '') && text.length <= 1
  if (flag || (!prefix && !/^[A-Z]\w*$/.test(name))) return printExpression(p, arg)
  const scope = /^[s<]/.test(prefix) ? 's' : 'g'
  if (scope === 's' && !call.named && !p.program.snippet) refuse('undefined-function', line, text)
  return codeOf(
    arg,
    quoted(functionName(p, { type: 'name', line, scope, name, routine: call.named })),
  )
}

/** A list or dict that is about to become text must not hold what Vim9 script spells otherwise. */
export function writtenOut(code: Code): Code {
  return code.kinds & holdsConstants ? refuse('constants-in-text', code.line) : code
}
