/**
 * Printed expressions, and the conversions that legacy script makes unasked and Vim9 script wants
 * written out. Known types get the plain form; a helper stands in where only the run can tell.
 */
import {
  constants,
  Kind,
  never,
  numbers,
  numeric,
  only,
  scalars,
  shown,
  strings,
} from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Expression } from '../syntax/ast.ts'
import { legacyNumber, opaque } from '../syntax/strings.ts'
import type { Helper } from './helpers.ts'
import { Level } from './level.ts'
import type { Printer } from './printer.ts'

export interface Code {
  text: string
  level: number
  /** What the value may be in the legacy program. */
  kinds: number
  line: number
  /** A Vim9 bool where legacy script has the number 0 or 1. */
  bool?: boolean
  /** The source, when the text is nothing but that node printed. */
  node?: Expression
  /** The same without its parentheses. */
  inner?: Code
}

export function tight(code: Code, level: number): string {
  return code.level < level ? `(${code.text})` : code.text
}

export function derived(from: Code, text: string, level: number, kinds: number): Code {
  return { text, level, kinds, line: from.line }
}

export function truth(from: Code, text: string, level: number): Code {
  return { ...derived(from, text, level, Kind.flag), bool: true }
}

export function called(name: string, args: [Code, ...Code[]], kinds: number): Code {
  const text = `${name}(${args.map((arg) => (arg.inner ?? arg).text).join(', ')})`
  return derived(args[0], text, Level.atom, kinds)
}

export function viaHelper(
  p: Printer,
  helper: Helper,
  args: [Code, ...Code[]],
  kinds: number,
): Code {
  p.note('helper', args[0].line)
  return called(p.helper(helper), args, kinds)
}

/** The value of a number literal, signed or not. */
export function literalNumber(node: Expression | undefined): number | undefined {
  if (node?.type === 'number') return Number(legacyNumber(node.text))
  const negative = node?.type === 'unary' && node.operator === '-' && node.operand.type === 'number'
  return negative ? -(literalNumber(node.operand) ?? 0) : undefined
}

/** The value as legacy script has it: 0 or 1 for the result of a comparison. */
export function asValue(p: Printer, code: Code): Code {
  if (!code.bool) return code
  if (/^(?:true|false)$/.test(code.text))
    return derived(code, code.text === 'true' ? '1' : '0', Level.atom, Kind.flag)
  p.note('bool-as-number', code.line)
  return derived(code, `${tight(code.inner ?? code, Level.or)} ? 1 : 0`, Level.ternary, Kind.flag)
}

/** Fit for `if`, `&&` and `?:`, which take a bool, 0 or 1. */
export function asTest(p: Printer, code: Code): Code {
  const { kinds, line } = code
  const literal = literalNumber(code.node)
  if (literal !== undefined) return truth(code, String(literal !== 0), Level.atom)
  if (code.bool || only(kinds, Kind.flag | Kind.bool)) return code
  if (never(kinds, numeric)) refuse('wrong-type', line, 'a condition')
  if (p.program.snippet && only(shown(kinds) || Kind.flag, Kind.flag | Kind.bool)) {
    p.note('assumed-flag', line)
    return code
  }
  p.note('number-as-bool', line)
  if (!only(kinds, numbers | Kind.float) && !only(kinds, strings) && !p.program.snippet) {
    return { ...viaHelper(p, 'IsTrue', [code], Kind.flag), bool: true }
  }
  const number = asNumber(p, code)
  return truth(code, `${tight(number.inner ?? number, Level.shift)} != 0`, Level.compare)
}

/** Fit for what is declared `bool`, where a number will not do even if it is 0 or 1. */
export function asBool(p: Printer, code: Code): Code {
  const test = asTest(p, code)
  if (test.bool || !(shown(test.kinds) & Kind.flag)) return test
  return truth(code, `!!${tight(test, Level.unary)}`, Level.unary)
}

/** Strings and `v:true` become numbers; all else stays. */
export function asNumber(p: Printer, source: Code): Code {
  const code = asValue(p, source)
  const { kinds, node, line } = code
  if (!(kinds & (strings | constants))) {
    if (p.isPlugin && kinds & Kind.unknown && !(shown(kinds) & ~scalars))
      return viaHelper(p, 'ToNumber', [code], kinds)
    if (kinds & Kind.unknown) p.note('assumed-type', line)
    return code
  }
  const literal = node?.type === 'string' || kinds === Kind.tame
  p.note(literal ? 'quoted-number' : kinds & strings ? 'string-as-number' : 'bool-as-number', line)
  const result = (kinds & ~(strings | constants)) | Kind.integer
  if (node?.type === 'string' && !node.value.includes(opaque)) {
    const value = legacyNumber(node.value)
    return derived(code, String(value), value < 0n ? Level.unary : Level.atom, Kind.integer)
  }
  if (kinds === Kind.bool) return asValue(p, { ...code, bool: true })
  // A snippet's strings are taken to be decimal, unless it shows a `0x` or its like.
  const decimal = p.program.snippet && !/['"]-?0/.test(code.text)
  if (only(kinds, decimal ? strings : Kind.tame)) return called('str2nr', [code], result)
  return viaHelper(p, 'ToNumber', [code], result)
}

/** Fit for `..` and `:echo`, which write a number as legacy script does, but not `v:true`. */
export function asText(p: Printer, source: Code): Code {
  const code = asValue(p, source)
  if (!(code.kinds & constants)) return code
  p.note('bool-as-text', code.line)
  const result = (code.kinds & ~numeric) | Kind.text
  if (code.node?.type === 'name' && code.node.scope === 'v' && only(code.kinds, constants)) {
    return derived(code, `'v:${code.node.name}'`, Level.atom, result)
  }
  if (code.kinds !== Kind.bool) return viaHelper(p, 'ToText', [code], result)
  return derived(code, `${tight(code, Level.or)} ? 'v:true' : 'v:false'`, Level.ternary, result)
}

/** Numbers and `v:true` become strings; all else stays. */
export function asString(p: Printer, source: Code): Code {
  const code = asText(p, source)
  if (!(code.kinds & numbers)) {
    if (p.isPlugin && code.kinds & Kind.unknown && !only(shown(code.kinds), ~scalars))
      return viaHelper(p, 'ToText', [code], code.kinds)
    if (code.kinds & Kind.unknown && !p.program.snippet) p.note('assumed-string', code.line)
    return code
  }
  p.note('number-as-string', code.line)
  const result = (code.kinds & ~numbers) | Kind.text
  const literal = code.node?.type === 'number' ? legacyNumber(code.node.text) : undefined
  if (literal !== undefined) return derived(code, `'${literal}'`, Level.atom, result)
  if (only(code.kinds, numbers | Kind.float)) return called('string', [code], Kind.text)
  if (!only(code.kinds, scalars)) return viaHelper(p, 'ToText', [code], result)
  return derived(code, `${tight(code, Level.sum)} .. ''`, Level.sum, Kind.text)
}

/** Refuses a value that can never be one of `kinds`: Vim9 script would not compile its use. */
export function demand(code: Code, kinds: number, use: string): Code {
  return never(code.kinds, kinds) ? refuse('wrong-type', code.line, use) : code
}
