/** Statements and blocks. */
import { Level } from '../../convert/print/level.ts'
import { attempt } from '../../messages.ts'
import { isLifted } from '../analysis/closures.ts'
import { argumentsOf } from '../analysis/expression.ts'
import { kindOf } from '../analysis/types.ts'
import { refuse } from '../refusals.ts'
import type * as Ast from '../syntax/ast.ts'
import { printAssignment, printBindings, printDeclaration } from './assignment.ts'
import { printCall } from './call.ts'
import { printShown } from './coerce.ts'
import { printScriptString } from './embedded.ts'
import { printExCommand } from './ex-command.ts'
import { printExpression } from './expression.ts'
import { commented, type Ending, layOut, shifted } from './layout.ts'
import { functionName, storageOf } from './names.ts'
import { atLevel, type Code, type OutputLine, type Printer } from './printer.ts'
import { lift, printFunction, printResult } from './routine.ts'
import { characters } from './subscript.ts'

/** One command, which may have continuation lines. */
export interface Printed {
  text: string
  ending: Ending
}

/** `atTop` is for the script itself, which takes the functions that are lifted out of statements. */
export function printBlock(body: Ast.Statement[], p: Printer, atTop = false): OutputLine[] {
  const lines: OutputLine[] = []
  const braces: { from: number; indent: string; inner?: string }[] = []
  /** Where the source line starts in the output, with the comments just above it. */
  let start = 0
  /** What joins another command to the last line, if one can follow it. */
  let bar = ''
  let [begun, underComment] = [false, false]
  for (const statement of body) {
    const { indent, line, joined } = statement
    if (!joined && !underComment) start = lines.length
    // The comments that open the file stay at its top.
    begun ||= statement.is !== 'empty' && statement.is !== 'dropped'
    underComment = begun && statement.is === 'empty' && statement.comment !== undefined
    const open = braces.at(-1)
    if (open && statement.is !== 'empty') open.inner ??= indent
    if (statement.is === 'keyword' && statement.name === '{')
      braces.push({ from: lines.length, indent })
    else if (open && statement.is === 'keyword' && statement.name === '}') {
      for (const one of shifted(lines.splice(open.from), open.inner ?? '', open.indent))
        lines.push(one)
      braces.pop()
    }
    const printed = attempt(p.program.refusals, () => printStatement(statement, p))
    const single = printed && !Array.isArray(printed) ? printed : undefined
    const own = Array.isArray(printed)
      ? printed
      : commented(
          single ? layOut(single.text, statement, p) : [],
          statement,
          single?.ending ?? 'line',
          p,
        )
    const [first, last] = [own[0], lines.at(-1)]
    if (
      joined &&
      bar &&
      first &&
      last &&
      !(single?.ending === 'line' && statement.comment) &&
      (single || statement.is === 'empty')
    ) {
      last.text += bar + first.text.trimStart()
      own.shift()
    } else if (statement.is === 'empty' && !first && !joined) own.push({ text: '', line })
    // A space before the bar would become part of a mapping.
    bar = !single || statement.comment ? '' : single.ending === 'line' ? '| ' : ' | '
    for (const one of own) lines.push(one)
    if (!atTop || p.lifted.length === 0) continue
    const moved = p.lifted.splice(0).flatMap((one) => [...one, { text: '', line: 0 }])
    const tail = lines.splice(start)
    // Under a comment, the function's lines would come before lines that they follow in the source.
    const inOrder = tail[0]?.line === line
    for (const one of moved) lines.push(inOrder ? one : { ...one, line: 0 })
    start = lines.length
    for (const one of tail) lines.push(one)
  }
  return lines
}

/** Nothing for what needs no command; whole lines for a function or a heredoc. */
export function printStatement(
  statement: Ast.Statement,
  p: Printer,
): Printed | OutputLine[] | undefined {
  const printed = printCommand(statement, p)
  if (!printed || Array.isArray(printed)) return printed
  return { ...printed, text: statement.prefix + printed.text }
}

function printCommand(statement: Ast.Statement, p: Printer): Printed | OutputLine[] | undefined {
  const { line } = statement
  switch (statement.is) {
    case 'empty':
      return undefined
    case 'dropped':
      p.note(statement.why, line)
      return undefined
    case 'declare':
      return printDeclaration(statement, p)
    case 'assign':
      return printAssignment(statement, p)
    case 'evaluate':
      return { text: printEvaluation(statement, p), ending: 'quote' }
    case 'command':
      return printExCommand(statement, p)
    case 'keyword':
      return printKeyword(statement, p)
    case 'def': {
      const {
        name: { variable },
        routine,
      } = statement
      if (!variable) return undefined
      if (!isLifted(routine))
        return printFunction(functionName(variable, line, p), routine, statement, p)
      const reference = lift(
        routine,
        `${routine.parent?.self?.spelled.replace(/.*#/, '') ?? 'Lambda'}_${variable.name}`,
        p,
      )
      return {
        text: `let ${storageOf(variable, variable.owner, line, p)} = ${reference}`,
        ending: 'quote',
      }
    }
    case 'function':
      return printLegacyFunction(statement, p)
  }
}

function printEvaluation({ value, line, called, prefix }: Ast.Evaluation, p: Printer): string {
  const own = value.is === 'call' && value.callee.is === 'name' && value.callee.variable?.routine
  if (own && /\bsil\w*!/.test(prefix)) p.note('assumed-errors', line)
  if (!called) p.note('call', line)
  // A chain of methods reads better as it is.
  const chained =
    value.is === 'call' &&
    (value.method?.lead || (value.method?.receiver.is === 'call' && value.method.receiver.method))
  const { text } =
    value.is === 'call' && !chained ? printCall(value, p, true) : printExpression(value, p)
  const named =
    value.is === 'call' &&
    !chained &&
    isPlace(value.callee) &&
    /^[\w:#<>.]+[([]/.test(text) &&
    !text.startsWith('function(')
  return `${named ? 'call' : 'eval'} ${text}`
}

/** `:defer` takes the name of a function and its arguments, and nothing else. */
function printDeferred(value: Ast.Expression, p: Printer): string {
  const { line } = value
  p.note('assumed-version', line)
  if (value.is !== 'call') return printExpression(value, p).text
  if (isPlace(value.callee)) return printCall(value, p, true).text
  const list: Ast.Expression = { is: 'list', line, items: argumentsOf(value), trailingComma: false }
  return `call(${[value.callee, list].map((node) => printExpression(node, p).text).join(', ')})`
}

function isPlace(node: Ast.Expression): boolean {
  return node.is === 'member' ? isPlace(node.subject) : node.is === 'name'
}

function printKeyword(statement: Ast.Keyword, p: Printer): Printed | undefined {
  const { name, typed, values, targets, pattern = '', line } = statement
  const [value] = values
  if (name === '{' || name === '}') return void p.note('block-scope', line)
  if (name === 'defer' && value)
    return { text: `${typed} ${printDeferred(value, p)}`, ending: 'quote' }
  const vim9Error = /\bE1[0-4]\d\d\b/.exec(pattern)?.[0]
  if (vim9Error) refuse('vim9-error', line, vim9Error)
  if (name === 'catch' && /E\d|Vim|^(?:.\^?\.?\*?.)?$/.test(pattern.trim()))
    p.note('assumed-catch', line)
  if (name === 'execute' || name.startsWith('echo')) {
    const script = value && printScriptString(value, p)
    const codes = script
      ? [script]
      : values.map((node) => printShown({ ...node, script: undefined }, p))
    return { text: [typed, ...inRow(codes)].join(' '), ending: 'bar' }
  }
  if (!value) return { text: typed + pattern, ending: name === 'return' ? 'bar' : 'quote' }
  if (!targets) {
    const code =
      name === 'return' ? printResult(value, statement.user, p) : printExpression(value, p)
    return { text: `${typed} ${code.text}`, ending: 'quote' }
  }
  const [names, boxes] = printBindings(targets, p)
  const [list, kind] = [printExpression(value, p), kindOf(value)]
  const items =
    kind === 'string'
      ? characters(list, line, p)
      : kind === 'any' && !targets.unpack
        ? p.helper('ItemsOf', line, list.text).text
        : list.text
  return { text: `${boxes}for ${names} in ${items}`, ending: 'quote' }
}

/** Legacy script would read `a -b` as a difference, `name (x)` as a call and `F() [x]` as an index. */
function inRow(codes: Code[]): string[] {
  const texts: string[] = []
  for (const [at, code] of [...codes.entries()].reverse()) {
    const { text } = code
    const grouped = /^\([^()]*\)$/.test(text)
    const takesNext =
      /^[([]/.test(texts.at(-1) ?? '') && !grouped && /[\w)]$/.test(text) && !/^\d+$/.test(text)
    const apart = takesNext || (at > 0 && /^[-+]/.test(text))
    texts.push(atLevel(code, apart ? Infinity : codes.length > 1 ? Level.or : Level.ternary))
  }
  return texts.reverse()
}

function printLegacyFunction(statement: Ast.LegacyFunction, p: Printer): OutputLine[] {
  const { name, signature, lines, line } = statement
  for (const [at, text] of lines.entries()) {
    const octal =
      /^[ \t]*(?:let|if|elseif|while|return|call|echo)\b[^'"]*?(?<![\w.#])(0[0-7]*[1-7][0-7]+)\b/.exec(
        text,
      )
    if (octal) refuse('old-octal', line + at + 1, octal[1])
  }
  const spelled = name.variable
    ? functionName(name.variable, line, p)
    : name.name.replace(/^g:/, '')
  return [
    ...layOut(`function! ${spelled}${signature}`, statement, p),
    ...lines.map((text, at) => ({ text, line: line + at + 1, fixed: true })),
  ]
}
