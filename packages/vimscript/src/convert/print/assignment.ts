/** `:let`, `:const` and `:unlet`. */
import { Kind, numbers, only, scalars, strings } from '../analysis/kinds.ts'
import type { Variable } from '../analysis/model.ts'
import { refuse } from '../refusals.ts'
import type { Assignment, Expression, Statement, Targets } from '../syntax/ast.ts'
import { constantText, quoted } from '../syntax/strings.ts'
import { descendants } from '../syntax/walk.ts'
import { expressionOptions, optionType } from '../vim/options.ts'
import { writableVimVariables } from '../vim/variables.ts'
import { asBool, asNumber, asString, asText, asValue, type Code, demand } from './coerce.ts'
import { printCompound, printValueFirst } from './compound.ts'
import { isClipboard, printExpression, printName } from './expression.ts'
import { printScriptText } from './mentions.ts'
import type { Printer } from './printer.ts'
import { printSubscript } from './subscript.ts'
import { declaredType, holdsBool } from './types.ts'

export function printTarget(p: Printer, target: Expression): string {
  const { line } = target
  if ('subject' in target) {
    const { text } = printSubscript(p, target, true)
    return p.compiled && text.startsWith('v:') ? refuse('miscompiled', line, `\`${text}\``) : text
  }
  if (target.type === 'register' && /[.:%~]/.test(target.text))
    refuse('read-only', line, target.text)
  if (target.type === 'name' && !target.variable && !writableVimVariables.has(target.name)) {
    refuse('read-only', line, `${target.scope}:${target.name}`)
  }
  return printExpression(p, target).text
}

export function printTargets(targets: Targets, texts: string[]): string {
  if (!targets.unpack) return texts.join('')
  const rest = targets.rest ? `; ${texts.at(-1)}` : ''
  return `[${(targets.rest ? texts.slice(0, -1) : texts).join(', ')}${rest}]`
}

export function printDeclaration(p: Printer, variable: Variable, line: number): string {
  p.note(variable.shared && variable.home === 'script' ? 'script-variable' : 'block-scope', line)
  if (variable.shared && variable.home === 'script' && !p.program.snippet)
    p.note('fresh-variable', line)
  return `var ${variable.output}: ${declaredType(variable)}`
}

export function printAssignment(p: Printer, statement: Assignment): string {
  const { targets, operator, declares, heredoc, line } = statement
  const [target] = targets.items
  if (!target) return ''
  if (targets.unpack && operator !== '=') refuse('unpack-operator', line)
  if (statement.tight) p.note('white-space', line)
  p.note(declares ? 'var' : 'assignment', line)
  if (target.type === 'slice' && operator !== '=')
    refuse('old-command', line, `let list[:] ${operator}`)
  const item = target.type === 'index' && (target.subject.kinds ?? 0) & Kind.list
  if (item && statement.caught && operator === '=')
    refuse('error-gone', line, 'setting the item after the last adds it')
  // The compiler sets a variable aside for these calls, and loses the one being declared.
  const defers = (node: Expression): boolean =>
    node.type === 'call' &&
    node.args.length > (node.builtin === 'writefile' ? 2 : node.builtin === 'mkdir' ? 1 : Infinity)
  if (declares && p.routine && descendants(statement.value).some(defers))
    refuse('miscompiled', line, '`writefile()` or `mkdir()`')
  // Compiled, an index of unknown type leaves a dict function without its dictionary.
  const isMethod =
    target.type === 'name' && target.variable?.called && statement.value.type === 'index'
  if (isMethod && p.compiled && p.isPlugin) refuse('method-call', line)
  const source = printSource(p, target, statement.value)
  if (!targets.unpack && target.type === 'register' && isClipboard(p, target)) {
    const append = operator === '=' ? '' : ", 'a'"
    return `setreg('${target.text[1]}', ${asText(p, source).text}${append})`
  }
  if (statement.valueFirst) return printValueFirst(p, statement, target, asValue(p, source))
  if (operator !== '=') return printCompound(p, statement, target, source)
  const value = targets.unpack ? unpacked(statement, asValue(p, source)) : stored(p, target, source)
  const left = targets.items.map((item) => {
    const variable = declares && item.type === 'name' ? item.variable : undefined
    return printTarget(p, item) + (variable ? annotation(p, statement, variable, value) : '')
  })
  if (targets.unpack && statement.skippable && p.compiled)
    return printItemByItem(p, statement, left, value)
  const right = heredoc?.header ?? `=${p.gap(statement.value.lead, ' ')}${value.text}`
  return `${keyword(statement, target)}${printTargets(targets, left)} ${right}`
}

/** Vim 9.0 fails to compile `[a, b] = list` in a branch that it knows will not run. */
function printItemByItem(p: Printer, statement: Assignment, left: string[], value: Code): string {
  const { targets, declares, source, line, modifiers } = statement
  if (modifiers) refuse('miscompiled', line, 'a command modifier')
  p.note('unpack', line)
  const items = p.freshName('items')
  const lines = left.map((target, index) => {
    const rest = targets.rest && index === left.length - 1
    return `${declares ? 'var ' : ''}${target} = ${items}[${index}${rest ? ' :' : ''}]`
  })
  return [`var ${items}: any = ${value.text}`, ...lines].join(`\n${source.indent}`)
}

function keyword({ constant, declares, line }: Assignment, target: Expression): string {
  if (!constant) return declares ? 'var ' : ''
  const variable = target.type === 'name' ? target.variable : undefined
  return variable?.writes === 1 && (declares || (variable.home === 'outer' && !variable.stored))
    ? 'const '
    : refuse('lock', line)
}

/** A type is written only where Vim would infer a narrower one, or none. */
function annotation(p: Printer, statement: Assignment, variable: Variable, value: Code): string {
  const type = declaredType(variable)
  const once = variable.writes === 1
  const { node } = value.inner ?? value
  if (!statement.targets.unpack) {
    // Outside a function Vim takes the type from the value, which says nothing if it is empty.
    const literal = node?.type === 'list' || node?.type === 'dict'
    const empty =
      !statement.heredoc && (literal || p.routine ? /\[\s*\]|\{\s*\}/.test(value.text) : true)
    const { kinds } = variable.type
    const plainUnknown =
      once && p.compiled && kinds & Kind.unknown && !(kinds & (Kind.list | Kind.dict))
    if (plainUnknown || (type === 'func' && once) || (type === 'bool' && value.bool)) return ''
    if (once && type === 'any' && only(kinds, scalars & ~Kind.special) && node?.type !== 'ternary')
      return ''
    if (!/any|func|bool/.test(type) && !(empty && type.includes('<'))) return ''
  } else if (
    !/any|func|</.test(type) ||
    (once && !(variable.type.kinds & (Kind.list | Kind.dict)))
  ) {
    return ''
  }
  if (type.includes('any')) p.note('any', statement.line)
  return `: ${type}`
}

function printSource(p: Printer, target: Expression, value: Expression): Code {
  if (target.type !== 'option') return printExpression(p, value)
  if (!expressionOptions.has(target.name.replace(/^.:/, '')) || value.type === 'name') {
    return printScriptText(p, value)
  }
  // The value is an expression that Vim will read as Vim9 script; only a plain call is rewritten.
  const text = constantText(value)
  const [, name, args] = /^((?:s:|<SID>)?[\w#]+)\(((?:v:\w+)?)\)$/.exec(text ?? '') ?? []
  if (text !== '' && !name) refuse('built-expression', value.line, `let &${target.name} = `)
  const code = printScriptText(p, value)
  return name && /^[A-Z]\w*$/.test(name) ? { ...code, text: quoted(`g:${name}(${args})`) } : code
}

/** The value as the target wants it: options, registers and `v:` variables have fixed types. */
export function stored(p: Printer, target: Expression, value: Code): Code {
  if (target.type === 'name' && target.variable) {
    return holdsBool(target.variable) ? asBool(p, value) : asValue(p, value)
  }
  if ('subject' in target) return asValue(p, value)
  if (target.type === 'option' && optionType(target.name) === 'toggle') return asBool(p, value)
  const kinds = target.kinds ?? 0
  if (only(kinds, numbers)) return demand(asNumber(p, value), numbers, 'this assignment')
  if (only(kinds, strings) && !(value.kinds & Kind.func)) {
    return demand(asString(p, value), strings, 'this assignment')
  }
  return asValue(p, value)
}

function unpacked({ targets, line, value }: Assignment, code: Code): Code {
  const typed = targets.items.some((item) => item.type !== 'name' && !('subject' in item))
  if (typed) refuse('unpack-operator', line)
  const wanted = targets.items.length - (targets.rest ? 1 : 0)
  const given = value.type === 'list' ? value.items.length : wanted
  if (given < wanted || (given > wanted && !targets.rest))
    refuse('wrong-type', line, 'these targets')
  return demand(code, Kind.list, 'unpacking')
}

/** Nothing when every target is a declared variable: those last as long as their block. */
export function printUnlet(p: Printer, statement: Statement & { type: 'unlet' }): string {
  const kept = statement.targets.flatMap((target) => {
    const variable = target.type === 'name' ? target.variable : undefined
    if (!variable || variable.home === 'outer') {
      if (!variable && !('subject' in target) && target.type !== 'environment') {
        refuse('read-only', statement.line, printExpression(p, target).text)
      }
      return target.type === 'name' ? printName(p, target).text : printTarget(p, target)
    }
    p.note('unlet', statement.line)
    return []
  })
  // `:unlet!` of an item insists that the item is there.
  if (
    statement.bang &&
    !p.detached &&
    !p.program.snippet &&
    kept.some((text) => /[.[]/.test(text))
  ) {
    return kept.map((text) => removal(text, statement.line)).join(`\n${statement.source.indent}`)
  }
  return kept.length > 0 ? `unlet${statement.bang ? '!' : ''} ${kept.join(' ')}` : ''
}

function removal(target: string, line: number): string {
  if (!/[.[]/.test(target)) return `unlet! ${target}`
  const [, dict, member, key] = /^([\w:.#]+)(?:\.(\w+)|\[('[^']*')\])$/.exec(target) ?? []
  if (!dict) refuse('old-command', line, 'unlet!` of an `item')
  const args = `${dict}, ${key ?? quoted(member ?? '')}`
  return `if has_key(${args}) | remove(${args}) | endif`
}
