/** Expressions to Vim9 text. Operators, subscripts and calls have files of their own. */
import { Kind, scalars } from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Dict, Expression, Lambda, Name } from '../syntax/ast.ts'
import type { Break } from '../syntax/lines.ts'
import { legacyNumber } from '../syntax/strings.ts'
import { optionType } from '../vim/options.ts'
import { vimVariables } from '../vim/variables.ts'
import { printCall } from './call.ts'
import { asTest, asText, asValue, type Code, demand, tight } from './coerce.ts'
import { Level } from './level.ts'
import { functionValue, printString, writtenOut } from './mentions.ts'
import { printBinary, printUnary } from './operators.ts'
import type { Printer } from './printer.ts'
import { printSubscript } from './subscript.ts'
import { holdsBool } from './types.ts'

export function codeOf(node: Expression, text: string, level = Level.atom): Code {
  return { text, level, kinds: node.kinds ?? 0, line: node.line, node }
}

/** An expression whose value is stored or passed on. */
export function printValue(p: Printer, node: Expression): Code {
  return asValue(p, printExpression(p, node))
}

export function printExpression(p: Printer, node: Expression): Code {
  switch (node.type) {
    case 'number':
      return codeOf(node, printNumber(p, node.text, node.line))
    case 'string':
      return codeOf(node, printString(p, node))
    case 'float':
    case 'blob':
    case 'environment':
      return codeOf(node, node.text)
    case 'register':
      if (!/[\w"*+/.:%#=~-]|@$/.test(node.text.slice(1))) refuse('syntax', node.line, 'a register')
      if (isClipboard(p, node)) return codeOf(node, `getreg('${node.text[1]}')`)
      return codeOf(node, node.text === '@@' ? '@"' : node.text)
    case 'placeholder':
      // `<bang>0` becomes `!0`, a bool, or stays 0.
      return { ...codeOf(node, node.text), bool: /^<bang/i.test(node.text) }
    case 'option': {
      const type = optionType(node.name)
      if (!type && p.compiled) refuse('unknown-option', node.line, node.name)
      p.checkAge(`&${node.name.replace(/^.:/, '')}`, node.line)
      return { ...codeOf(node, `&${node.name}`), bool: type === 'toggle' }
    }
    case 'name':
      return printName(p, node)
    case 'template': {
      const parts = node.parts.map((part) => {
        if (typeof part === 'string') return part
        const code = p.with({ breaks: 'none' }, () => writtenOut(printExpression(p, part)))
        return `{${asText(p, code).text}}`
      })
      return codeOf(node, `$${node.quote}${parts.join('')}${node.quote}`)
    }
    case 'list': {
      const items = node.items.map((item) => ({ lead: item.lead, text: printValue(p, item).text }))
      return codeOf(node, `[${printItems(p, items, node)}]`)
    }
    case 'dict':
      return codeOf(node, printDict(p, node))
    case 'lambda':
      return printLambda(p, node)
    case 'group': {
      const inner = printExpression(p, node.inner)
      const text = `(${p.gap(node.inner.lead, '')}${inner.text}${p.gap(node.close, '')})`
      return { ...inner, text, level: Level.atom, inner: inner.inner ?? inner }
    }
    case 'unary':
      return printUnary(p, node)
    case 'binary':
      return printBinary(p, node)
    case 'ternary': {
      const test = tight(asTest(p, printExpression(p, node.test)), Level.or)
      const branches = [printExpression(p, node.yes), printExpression(p, node.no)]
      const bool = branches.every((branch) => branch.bool)
      const [yes, no] = branches.map((branch) => {
        return bool || !branch.bool ? branch.text : tight(asValue(p, branch), Level.or)
      })
      const question = `${p.gap(node.questionLead, ' ')}?${p.gap(node.yes.lead, ' ')}`
      const colon = `${p.gap(node.colonLead, ' ')}:${p.gap(node.no.lead, ' ')}`
      return { ...codeOf(node, test + question + yes + colon + no, Level.ternary), bool }
    }
    case 'member':
    case 'index':
    case 'slice':
      return printSubscript(p, node)
    case 'call':
      return printCall(p, node)
  }
}

/** A Vim with no clipboard cannot compile `@+` or `@*`, even where they are never reached. */
export function isClipboard(p: Printer, node: { text: string; line: number }): boolean {
  const clipboard = p.compiled && /[+*]/.test(node.text)
  if (clipboard) p.note('clipboard', node.line)
  return clipboard
}

/** What stands between the brackets of a list, a dict or a call. */
export function printItems(
  p: Printer,
  items: { lead?: Break; text: string }[],
  { close, trailingComma }: { close?: Break; trailingComma?: boolean },
): string {
  const texts = items.map(({ lead, text }, index) => p.gap(lead, index > 0 ? ' ' : '') + text)
  return (
    texts.join(',') + (trailingComma && close && p.breaks === 'free' ? ',' : '') + p.gap(close, '')
  )
}

function printNumber(p: Printer, text: string, line: number): string {
  if (!/^0\d/.test(text)) return text
  const value = legacyNumber(text)
  if (value < 8n || /[89]/.test(text)) return String(value)
  p.note('octal', line)
  return `0o${value.toString(8)}`
}

export function printName(p: Printer, node: Name): Code {
  const { variable, scope, name, line } = node
  if (!variable) {
    if (scope === 's' && p.program.state) return codeOf(node, p.program.state)
    if (scope === 'v' && name === '' && p.compiled) refuse('scope-dictionary', line, scope)
    if (scope !== 'v' || name === '') return codeOf(node, `${scope}:`)
    p.checkAge(`v:${name}`, line)
    const known = Object.values(vimVariables).some((names) => names.has(name))
    if (!known && p.compiled) refuse('undefined-variable', line, `v:${name}`)
    return codeOf(node, /^(?:true|false)$/.test(name) ? name : `v:${name}`)
  }
  const { output, home } = variable
  if (scope === 'a' && /^\d+$/.test(name)) {
    p.note('varargs', line)
    if (name === '000') return codeOf(node, output)
    return codeOf(node, name === '0' ? `len(${output})` : `${output}[${Number(name) - 1}]`)
  }
  if (home === 'outer') {
    if (scope === '') p.note('global-variable', line)
    if (variable.stored) p.note('stored-variable', line)
  } else if (scope !== 'v') {
    if (scope) p.note(scope === 's' ? 'script-prefix' : 'local-prefix', line)
    if (output !== name) p.note('renamed', line)
  }
  return { ...codeOf(node, output), bool: holdsBool(variable) }
}

function printDict(p: Printer, node: Dict): string {
  const items = node.entries.map(({ key, value }) => {
    const callback = key.type === 'string' ? functionValue(p, key.value, value) : undefined
    const text = `${printKey(p, key)}:${p.gap(value.lead, ' ')}${callback ?? printValue(p, value).text}`
    return { lead: key.lead, text }
  })
  if (node.literal) p.note('dict-literal', node.line)
  return `{${printItems(p, items, node)}}`
}

function printKey(p: Printer, key: Expression): string {
  if (key.type === 'number') return String(legacyNumber(key.text))
  if (key.type === 'string' && !/^[a-zA-Z_]\w*$/.test(key.value)) return key.text
  p.note('dict-literal', key.line)
  if (key.type === 'string') return key.value
  return `[${demand(asText(p, printExpression(p, key)), scalars, 'a key').text}]`
}

/** `result` turns the body into what the function that takes the lambda wants back. */
export function printLambda(
  p: Printer,
  node: Lambda,
  result: (p: Printer, code: Code) => Code = asValue,
): Code {
  const { params = [], open = true, arities = new Set<number>() } = node.routine ?? {}
  const names = params.map((param) => param.output)
  const [arity = 0] = arities
  if (open || arities.size !== 1) names.push('..._')
  else while (names.length < arity) names.push('_')
  if (names.length > params.length) p.note('lambda-arguments', node.line)
  p.note(node.fromString ? 'string-callback' : 'lambda', node.line)
  // A lambda is compiled even in a script, and even when it stands in a mapping.
  const routine = p.routine ?? node.routine
  const { text } = p.with({ routine, detached: false }, () => {
    const { body } = node
    const unused = !node.routine?.immediate && body.type === 'call'
    return result(p, unused ? printCall(p, body, true) : printExpression(p, body))
  })
  const body = text.startsWith('{') ? `(${text})` : text
  const code = `(${names.join(', ')}) =>${p.gap(node.body.lead, ' ')}${body}`
  return { ...codeOf(node, code, Level.ternary), kinds: Kind.func }
}
