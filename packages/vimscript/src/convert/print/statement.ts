/** Statements to pieces: the Vim9 commands, in order, each tied to the line that it came from. */

import { attempt } from '../../messages.ts'
import { jumpsAway } from '../analysis/flow.ts'
import { scalars } from '../analysis/kinds.ts'
import { refuse } from '../refusals.ts'
import type { Expression, Head, Statement } from '../syntax/ast.ts'
import { descendants, expressionsOf } from '../syntax/walk.ts'
import { ownsBar, ownsQuote } from '../vim/commands.ts'
import { printAssignment, printDeclaration, printUnlet } from './assignment.ts'
import { printBlock } from './block.ts'
import { printCall } from './call.ts'
import { asBool, asString, asText, asValue, demand } from './coerce.ts'
import { printExCommand, printRange } from './ex-command.ts'
import { printExecute } from './execute.ts'
import { printExpression, printValue } from './expression.ts'
import { hasResult } from './function.ts'
import { printKept } from './kept.ts'
import { writtenOut } from './mentions.ts'
import type { Printer } from './printer.ts'
import { returnsBool } from './types.ts'

export interface Piece {
  head: Head
  /** Empty for a blank line, a comment alone, and a command that Vim9 script has no use for. */
  text: string
  /** How many blocks are open around it. */
  depth: number
  /** The source has no such command. Its indentation is that of `head` with this added. */
  added?: string
  /** An added piece that belongs to the body of the block that `head` opens or closes. */
  near?: Head
  /** A `|` after it would not end it, or it must have a line to itself. */
  alone?: boolean
  /** A `#` after it would be part of its argument. */
  takesComment?: boolean
  /** In a block that the source lacks, and so one level further in. */
  indented?: boolean
  /** Some of `verbatim` is text, in which white space counts. */
  hasHeredoc?: boolean
  /** Lines to copy as they are: a heredoc. */
  verbatim?: string[]
}

export function printStatements(p: Printer, body: Statement[], depth: number, out: Piece[]): void {
  let unreachable = false
  for (const statement of body) {
    attempt(p.refusals, () => {
      const { line, hoisted = [] } = statement
      if (statement.faulty && statement.type !== 'block') return
      if (unreachable && statement.type !== 'empty') {
        unreachable = false
        refuse('unreachable', line)
      }
      unreachable ||= p.compiled && jumpsAway(statement, ['return', 'throw'])
      for (const variable of hoisted) {
        out.push({
          head: statement,
          text: printDeclaration(p, variable, line),
          depth,
          added: '',
          alone: true,
        })
      }
      if (statement.type === 'block') printBlock(p, statement, depth, out)
      else if (statement.type === 'kept') out.push(...printKept(p, statement, depth))
      else out.push(printSimple(p, statement, depth))
    })
  }
}

function printSimple(
  p: Printer,
  statement: Exclude<Statement, { type: 'block' | 'kept' }>,
  depth: number,
): Piece {
  const { type, range, modifiers, line } = statement
  if (
    range &&
    type !== 'command' &&
    !(type === 'evaluate' && statement.name === 'call') &&
    !(type === 'echo' && statement.name === 'echowindow')
  ) {
    refuse('syntax', line, 'no range')
  }
  // When the dictionary is missing, Vim has not read the lines that follow, and takes them for commands.
  const mayBreakOff =
    !p.compiled &&
    p.breaks === 'free' &&
    expressionsOf(statement).flatMap(descendants).some(callsItem)
  const text = p.with(mayBreakOff ? { breaks: 'backslash' } : {}, () => commandText(p, statement))
  const piece: Piece = { head: statement, text: text && modifiers + text, depth }
  if (type === 'let')
    return {
      ...piece,
      alone: statement.declares || statement.valueFirst || !!statement.heredoc,
      verbatim: statement.heredoc?.lines,
      hasHeredoc: !!statement.heredoc,
    }
  // Compiled, `:unlet` of an item does not stop at a bar.
  if (type === 'unlet') return { ...piece, alone: true }
  if (type !== 'command' || text.startsWith('execute ')) return piece
  if (text.startsWith('legacy ')) return { ...piece, alone: true, takesComment: true }
  const { name, user, parts } = statement
  const greedy =
    user || name === '!' || ownsBar.has(name) || parts.length > 1 || /^(?:read|write)$/.test(name)
  return {
    ...piece,
    alone: greedy || name === '' || ownsQuote.has(name),
    takesComment: (greedy && name !== 'syntax') || ownsQuote.has(name) || name === '',
  }
}

function callsItem(node: Expression): boolean {
  return node.type === 'call' && 'subject' in node.callee
}

function commandText(
  p: Printer,
  statement: Exclude<Statement, { type: 'block' | 'kept' }>,
): string {
  switch (statement.type) {
    case 'empty':
      return ''
    case 'let':
      return printAssignment(p, statement)
    case 'unlet':
      return printUnlet(p, statement)
    case 'command':
      return printExCommand(p, statement)
    case 'evaluate': {
      const { name, value, line, range } = statement
      if (value.type !== 'call') return `eval ${printValue(p, value).text}`
      const { text } = printCall(p, value, true)
      const isElsewhere = value.callee.type === 'name' && !value.callee.routine && !value.builtin
      if (isElsewhere && p.mayStop && !p.isPlugin) p.noteOnce('stops', line)
      if (name === 'defer' && !p.routine) refuse('misplaced', line, name)
      if (name === 'defer' || range) return `${printRange(p, statement)}${name} ${text}`
      // As an expression it would read on into the next line of the script that uses the command.
      if (p.inUserCommand && p.isPlugin && name === 'call') return `call ${text}`
      // Only a name or a list may start a line that is an expression.
      if (!/^[a-zA-Z_[]/.test(text)) return `eval ${text}`
      // Vim tries the first line of a call through a dictionary alone, and sets `v:errmsg`.
      if (value.callee.type !== 'name' && p.breaks === 'free' && text.includes('\n'))
        return `eval ${text}`
      p.note('call', line)
      return text
    }
    case 'echo': {
      const { name, args } = statement
      if (name === 'echoerr') p.note('echoerr', statement.line)
      const codes =
        name === 'execute'
          ? printExecute(p, args)
          : args.map((arg) => asText(p, writtenOut(printExpression(p, arg))))
      if (typeof codes === 'string') return codes
      const texts = codes.map(({ text }, index) => {
        const lead = codes.length === args.length ? args[index]?.lead : undefined
        return (
          p.gap(lead, ' ', p.breaks === 'none' ? 'none' : 'backslash') +
          (index > 0 && /^[-+]/.test(text) ? `(${text})` : text)
        )
      })
      return printRange(p, statement) + fullName(p, statement, name) + texts.join('')
    }
    case 'jump':
      return printJump(p, statement)
  }
}

export function fullName(p: Printer, { typed, line }: Head, name: string): string {
  if (typed !== name) p.note('abbreviation', line)
  return name
}

function printJump(p: Printer, statement: Statement & { type: 'jump' }): string {
  const { name, value, line } = statement
  const word = fullName(p, statement, name)
  const misplaced = name === 'finish' ? p.routine : /^[bc]/.test(name) && p.loops === 0
  if (misplaced) refuse('misplaced', line, name)
  if (name === 'finish') p.note('noclear', line)
  const code = value && printExpression(p, value)
  if (name === 'throw' && code)
    return `throw ${demand(asString(p, code), scalars, '`:throw`').text}`
  if (name !== 'return' || !p.routine || !hasResult(p.routine)) return word
  const bool = returnsBool(p.routine)
  if (code) return `return ${(bool ? asBool : asValue)(p, code).text}`
  p.note('return-zero', line)
  return bool ? 'return false' : 'return 0'
}
