/** Calls of Vim's functions, which in Vim9 script check the type of each argument. */

import { isTemporary } from '../analysis/infer-builtin.ts'
import { constants, Kind, numbers, only, shown, strings } from '../analysis/kinds.ts'
import { functionArguments, isArgumentLookUp } from '../analysis/resolve.ts'
import { refuse } from '../refusals.ts'
import type { Call, Expression } from '../syntax/ast.ts'
import { stringCallbacks } from '../syntax/callbacks.ts'
import { constantText, joinedOperands } from '../syntax/strings.ts'
import { builtins } from '../vim/functions.ts'
import { assembled, hasTypedWords } from './call.ts'
import { asBool, asNumber, asString, asText, asValue, type Code, called, demand } from './coerce.ts'
import { printCommandString } from './execute.ts'
import { codeOf, printExpression, printLambda } from './expression.ts'
import { printFunctionName, printScriptText, writtenOut } from './mentions.ts'
import { printOptionValue, withNumberForToggle } from './option-values.ts'
import { guardedName, printLineNumber, printNumberList, printPosition } from './positions.ts'
import type { Printer } from './printer.ts'
import { printEval, printExists } from './reflection.ts'

const containers = Kind.list | Kind.dict | Kind.blob

/** By the letters of the signatures: how an argument is converted, and what it must then be. */
const parameters: Record<string, [convert: (p: Printer, code: Code) => Code, kinds: number]> = {
  s: [asString, strings],
  S: [asString, strings | containers],
  c: [asValue, strings | Kind.func],
  t: [asText, strings | numbers],
  k: [asKey, strings | numbers],
  m: [asText, strings | numbers | containers],
  n: [asNumber, numbers],
  f: [asNumber, numbers | Kind.float],
  b: [asBool, Kind.flag | Kind.bool],
  l: [asValue, Kind.list],
  d: [asValue, Kind.dict],
  L: [asValue, containers],
  g: [asValue, containers | Kind.func],
  j: [asValue, Kind.job | Kind.channel],
  a: [asValue, -1],
}

/** A key from outside may be `v:null` or `v:true`, which legacy script reads as text. */
function asKey(p: Printer, code: Code): Code {
  return code.kinds & Kind.unknown && !p.program.snippet ? asString(p, code) : asText(p, code)
}

export function printBuiltin(p: Printer, node: Call, name: string, discarded: boolean): Code {
  const builtin = builtins.get(name)
  const { args, line } = node
  if (!builtin) {
    if (p.compiled) refuse('unknown-function', line, name)
  } else if ((args.length < builtin.min || args.length > builtin.max) && !hasTypedWords(node)) {
    refuse('argument-count', line, name)
  } else if (builtin.result === 'void' && !discarded) {
    refuse('no-result', line, name)
  }
  p.checkAge(name, line)
  const [subject] = args
  if (
    p.compiled &&
    (name === 'digraph_setlist' || (name === 'extend' && subject?.kinds === Kind.blob))
  ) {
    refuse('miscompiled', line, `\`${name}()\``)
  }
  if (name === 'flatten' && !isTemporary(subject)) refuse('flatten', line)
  const whole = printSpecial(p, node, name) ?? printPosition(p, node, name)
  if (whole) return whole
  const letters = lettersFor(node, name, builtin?.params ?? '')
  const codes = args.map((arg, index) => {
    const [convert, kinds] = parameters[letters[index] ?? 'a'] ?? [asValue, -1]
    const special =
      printNumberList(p, name, arg) ??
      printSpecialArgument(p, node, name, arg, index) ??
      printLineNumber(p, name, arg, index) ??
      printOptionValue(p, node, arg, index)
    return special ?? demand(convert(p, printExpression(p, arg)), kinds, `\`${name}()\``)
  })
  const anew = name === 'flatten' || (name === 'map' && needsNewList(subject))
  if (anew) p.note('new-list', line)
  const callee = anew ? `${name}new` : guardedName(p, node, name)
  // A helper takes the value of a method call as its first argument, which the builtin may not.
  const call = anew || callee === name ? node : { ...node, method: undefined }
  return withNumberForToggle(p, node, assembled(p, call, callee, codes))
}

/** `map()` may not change the type of the items of a slice or a sum of typed lists. */
function needsNewList(subject: Expression | undefined): boolean {
  if (subject?.type === 'group') return needsNewList(subject.inner)
  return isTemporary(subject) && (subject?.type === 'slice' || subject?.type === 'binary')
}

/** The signature, made exact where it depends on the first argument. */
function lettersFor({ args }: Call, name: string, params: string): string {
  const [subject] = args
  const indexed = only(shown(subject?.kinds ?? 0), Kind.list | Kind.blob)
  if (name === 'get' && indexed) return 'gna'
  const keyed = shown(subject?.kinds ?? 0) === Kind.dict
  if (name === 'has_key' || (keyed && /^(?:get|remove)$/.test(name))) return 'dka'
  if (name === 'remove') return indexed ? 'Lnn' : 'Ltn'
  if (name === 'repeat') return 'Sn'
  if (name === 'extend' && indexed) return 'LLn'
  if (/^(?:setline|append)$/.test(name)) return 'tm'
  const format = name === 'printf' ? constantText(subject) : undefined
  if (format === undefined) return params
  const specifiers = format.match(/%[-+ #0-9.*l]{0,20}[^%]|%%/g) ?? []
  return `s${specifiers.map(formatLetters).join('')}`
}

function formatLetters(specifier: string): string {
  const widths = 'n'.repeat(specifier.split('*').length - 1)
  if (specifier === '%%') return ''
  return widths + (/[diuoxXbBc]$/.test(specifier) ? 'n' : 'a')
}

/** Calls that read script from a string, or that Vim9 script cannot make at all. */
function printSpecial(p: Printer, node: Call, name: string): Code | undefined {
  const [first, second, third] = node.args
  if (!first) return undefined
  if (name === 'exists' || name === 'islocked') return printExists(p, node, first)
  if (name === 'eval') return printEval(p, node, first)
  if (/^(?:lua|py3?|pyx|perl|ruby|mz)eval$/.test(name)) refuse('other-language', node.line, name)
  if (name === 'expand' && p.routine && /<s(?:file|lnum|tack)>/.test(constantText(first) ?? '')) {
    refuse('sfile', node.line)
  }
  if (/^[gs]etreg/.test(name) && (constantText(first)?.length ?? 0) > 1)
    refuse('register-name', node.line, name)
  if (name === 'term_getjob' && !p.program.snippet) refuse('null-comparison', node.line)
  if (/^(?:exepath|finddir|findfile)$/.test(name) && !constantText(joinedOperands(first)[0])) {
    if (p.isPlugin) refuse('empty-name', node.line, name)
    p.note('assumed-file', node.line)
  }
  if (name === 'string' && (first.kinds ?? 0) & constants) {
    if (!only(first.kinds ?? 0, constants)) refuse('constants-in-text', node.line)
    return asText(p, printExpression(p, first))
  }
  if (first.type !== 'name' || !second || !isArgumentLookUp(node, first)) return undefined
  p.note('varargs', node.line)
  const index = Number(second.type === 'number' ? second.text : constantText(second)) - 1
  const fallback = third ? `, ${asValue(p, printExpression(p, third)).text}` : ''
  return codeOf(node, `get(${first.variable?.output}, ${index}${fallback})`)
}

function printSpecialArgument(
  p: Printer,
  node: Call,
  name: string,
  arg: Expression,
  index: number,
): Code | undefined {
  const kinds = arg.kinds ?? 0
  if (arg.type === 'lambda') {
    // After `\=` a list becomes lines, which it does not as the result of a lambda.
    if (name === 'substitute' && arg.fromString && (arg.body.kinds ?? 0) & containers)
      refuse('wrong-type', arg.line, 'a replacement')
    const decides = /^(?:filter|indexof|search(?:pair)?(?:pos)?)$/.test(name)
    return printLambda(p, arg, decides ? asBool : name === 'substitute' ? asText : asValue)
  }
  if (stringCallbacks.get(name)?.argument === index) {
    const [start] = joinedOperands(arg)
    const evaluated =
      name === 'substitute'
        ? mayBeEvaluated(p, start)
        : kinds & strings && !(start === arg && arg.type === 'string' && arg.value === '')
    const isOutside = p.isPlugin && name !== 'substitute' && kinds & Kind.unknown
    if (evaluated || isOutside) refuse('built-expression', arg.line, name)
    if (name === 'filter' && shown(node.verdicts ?? 0) & ~(Kind.flag | Kind.bool)) {
      refuse('filter-verdict', arg.line)
    }
    if (name !== 'substitute' && !(kinds & (Kind.func | strings)))
      p.note('assumed-function', arg.line)
  }
  if (functionArguments.get(name) === index) return printFunctionName(p, node, arg)
  if (name === (index === 0 ? 'execute' : index === 1 && 'win_execute'))
    return printCommandString(p, arg)
  if (index === 0 && /^(?:feedkeys|maparg|hasmapto)$/.test(name))
    return asString(p, printScriptText(p, arg))
  if (/^(?:string|join|printf)$/.test(name)) {
    writtenOut(codeOf(arg, ''))
    if (name === 'printf' && kinds & constants && lettersFor(node, name, '')[index] !== 'n') {
      return asText(p, printExpression(p, arg))
    }
  }
  // Vim checks what is sought against the type of the list; a copy has none.
  if (name === 'index' && index === 0 && node.mismatched)
    return called('copy', [printExpression(p, arg)], kinds)
  if (/^(?:max|min)$/.test(name) && node.mismatched)
    refuse('wrong-type', node.line, `\`${name}()\``)
  return undefined
}

/** A replacement that shows no start may be one of the script's strings that start with `\=`. */
function mayBeEvaluated(p: Printer, start: Expression | undefined): boolean {
  if (start?.type === 'string') return start.value.startsWith('\\=')
  if (!((start?.kinds ?? 0) & (strings | Kind.unknown))) return false
  return [...p.program.texts].some((text) => text.startsWith('\\='))
}
