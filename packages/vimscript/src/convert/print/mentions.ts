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

const scriptName = /(<[Ss][Ii][Dd]>|(?<![\w&]|(?:^|['" :])%)s:)(\w+)/g
/** What follows the start of a name that is built at run time. */
const goesOn = /^(?:\{|%[sd]|['"]\s*\.)/

/** Legacy script in a mapping or a string still says `s:` or `<SID>`, but with the new name. */
export function withNewNames(p: Printer, text: string, line: number): string {
  const { functions, variables } = p.program
  return text.replace(scriptName, (mention, prefix: string, name: string, at: number) => {
    // `<SID>name` with no call is the left side of a mapping, or names a callback option.
    const after = text.slice(at + mention.length, at + mention.length + 9)
    const callable =
      prefix === 's:' || /^\s*\(/.test(after) || at === 0 || /[='"*]/.test(text[at - 1] ?? '')
    const variable = prefix === 's:' ? variables.get(mention) : undefined
    // A function and a variable may share a name.
    const isCall =
      /^\s*\(/.test(after) ||
      /(?:\*|(?:function|funcref|call)\(['"]|\bdelf\w*!? +)$/.test(
        text.slice(Math.max(at - 16, 0), at),
      )
    const routine = callable && (isCall || !variable) ? functions.get(`s:${name}`) : undefined
    if (routine?.oldName && goesOn.test(after)) return mention
    const output = (routine ?? variable)?.output
    if (!output || output === name) return mention
    p.note(routine ? 'script-function' : 'renamed', line)
    return output.startsWith('g:') ? output : prefix + output
  })
}

/** An expression whose strings are script for Vim to run later. */
export function printScriptText(p: Printer, node: Expression): Code {
  for (const inner of descendants(node)) {
    if (inner.type !== 'string') continue
    if (
      p.program.state &&
      /(?<![\w&%])s:\w*$/.test(inner.value) &&
      !p.program.variables.has(/s:\w*$/.exec(inner.value)?.[0] ?? '')
    )
      refuse('name-in-string', inner.line, inner.value.slice(-40))
    inner.text = withNewNames(p, inner.text, inner.line)
    inner.script = true
  }
  return printExpression(p, node)
}

/** Any other string may be data, which must not change, or script, which would have to. */
export function printString(p: Printer, node: Text): string {
  // Vim reports this when it reads the string, which for a `:def` is when it compiles.
  if (p.compiled && /^".*\\<Char-\D/i.test(node.text))
    refuse('miscompiled', node.line, '`\\<Char->`')
  if (namesLocal(p, node.text)) refuse('local-in-string', node.line)
  if (node.script || !/s:|<S/i.test(node.value)) return node.text
  const name = /^(?:s:|<SID>)\w+$/i.test(node.value) && functionNamed(node.value, p.program)
  const builds = (p.renamesFunctions || !!p.program.state) && /<SNR>|^s:$|<SID>$/i.test(node.value)
  // A call through `<SID>` is for a mapping.
  const rest = node.value.replace(/<SID>\w+\(/gi, '')
  const start = /(?:\bs:|<SID>)(\w+)$/.exec(node.value)?.[1]
  if (
    name ||
    builds ||
    (start && p.program.built.isBuilt(start)) ||
    withNewNames(p, rest, node.line) !== rest
  ) {
    refuse('name-in-string', node.line, node.value.slice(0, 40))
  }
  return withNewNames(p, node.text, node.line)
}

/** The string may become keys or a command that use a variable of the function. */
function namesLocal({ routine, program, detached }: Printer, text: string): boolean {
  if (!routine || detached || program.snippet) return false
  const isParam = (name: string): boolean =>
    /^\d/.test(name) ? routine.rest !== undefined : routine.params.some((one) => one.name === name)
  const prefixed = [...text.matchAll(/(?<![\w:%])([al]):(\w+)/g)]
  const typed = /(?:<C-R>=|["@]=|:(?:\\<C-U>)?(?:call|let|echo) )(.*)/i.exec(text)?.[1] ?? ''
  const bare = typed.replace(/'[^']*'|\\<[\w-]+>/g, '').match(/(?<![\w:&$#.])\w+(?![\w:(#])/g) ?? []
  return (
    prefixed.some(([, scope, name = '']) =>
      scope === 'a' ? isParam(name) : routine.locals.has(name),
    ) || bare.some((name) => routine.locals.has(name))
  )
}

/** Called from a command under `:legacy`, a `:def` finds a function of its script only with `s:`. */
export function nameInString(p: Printer, output: string): string {
  const exposed = p.routine && !p.detached && p.meetsLegacy
  return exposed && !/[:#]/.test(output) ? `s:${output}` : output
}

/** `{'callback': 's:Done'}`: the function itself, for an option that takes one. */
export function functionValue(p: Printer, key: string, value: Expression): string | undefined {
  if (!/(?:cb|callback|filter|func)$/.test(key)) return undefined
  const text = constantText(value) ?? ''
  const routine = /^(?:s:|<SID>)/i.test(text) ? functionNamed(text, p.program) : undefined
  if (routine) p.note('script-function', value.line)
  return routine && `function(${quoted(nameInString(p, routine.output))})`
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
    if (code.kinds & Kind.unknown && p.compiled && !/^func/.test(call.builtin ?? '')) {
      if (p.isPlugin) refuse('outside-function', line, call.builtin)
      if (!p.program.snippet) p.note('assumed-function', line)
    }
    const mayBeName =
      code.kinds & strings ||
      (code.kinds & Kind.unknown && arg.type !== 'call' && !p.program.snippet)
    if (mayBeName && p.buildsNames) refuse('built-name', line, call.builtin)
    return mayBeName ? viaHelper(p, 'Callable', [code], code.kinds) : code
  }
  const [, prefix = '', name = ''] = /^(s:|<SID>|g:)?(.*)$/is.exec(text) ?? []
  const flag = /^(?:sort|uniq)$/.test(call.builtin ?? '') && text.length <= 1
  if (flag || name.includes('#') || (!prefix && !/^[A-Z]\w*$/.test(name)))
    return printExpression(p, arg)
  if (call.named?.fixed && /^s:[^A-Z]/.test(text)) refuse('built-function', line, text)
  const scope = /^[s<]/.test(prefix) ? 's' : 'g'
  if (scope === 's' && !call.named && !p.program.snippet) refuse('undefined-function', line, text)
  return codeOf(
    arg,
    quoted(
      nameInString(p, functionName(p, { type: 'name', line, scope, name, routine: call.named })),
    ),
  )
}

/** A list or dict that is about to become text must not hold what Vim9 script spells otherwise. */
export function writtenOut(code: Code): Code {
  return code.kinds & holdsConstants ? refuse('constants-in-text', code.line) : code
}
