/** Lines to statements. */
import { attempt } from '../../messages.ts'
import { refuse } from '../refusals.ts'
import type { Head, Statement } from './ast.ts'
import { type ParseState, Reader } from './reader.ts'
import { parseStatement } from './statement.ts'

export function parse(source: string, state: ParseState): Statement[] {
  const r = new Reader(source, state)
  const statements = parsePrelude(r, source)
  while (r.nextLine()) parseLineInto(statements, r)
  return statements
}

/** Before `vim9script` stand legacy comments, and perhaps a test for a Vim without Vim9 script. */
function parsePrelude(r: Reader, source: string): Statement[] {
  const lines = source.split(/\r?\n/)
  const allowed = /^[ \t]*(?:"|$|(?:if|finish|endif|echo\w*)\b)/
  const count = lines.findIndex((line) => !allowed.test(line))
  if (!/^[ \t:]*vim9s/.test(lines[count] ?? '')) return []
  return lines.slice(0, count).map((line, index): Statement => {
    r.rawLine()
    const [, indent = '', text] = /^([ \t]*)(?:"(.*))?/.exec(line) ?? []
    const head = { line: index + 1, indent, joined: false, prefix: '' }
    if (text !== undefined) return { ...head, is: 'empty', comment: { gap: '', text } }
    return line.trim() ? { ...head, is: 'dropped', why: 'header' } : { ...head, is: 'empty' }
  })
}

export function headOf(r: Reader, joined = false): Head {
  return { line: r.line, indent: r.indent, joined, prefix: '' }
}

/** The statements from here to the end of the line. */
export function parseLine(r: Reader, joined = false): Statement[] {
  const statements: Statement[] = []
  const { placeholders } = r
  do {
    const statement = parseStatement(r, headOf(r, joined || statements.length > 0))
    statements.push(statement)
    const comment = r.takeComment()
    if (statement.is === 'def' && statement.routine.end) statement.routine.end.comment = comment
    else statement.comment ??= comment
    r.space()
    r.lead()
    if (r.char && r.char !== '|') r.fail('the end of the command')
  } while (r.eat('|') && r.peek(/[ \t]*\S/y))
  r.placeholders = placeholders
  return statements
}

function parseLineInto(statements: Statement[], r: Reader): void {
  for (const statement of attempt(r.state.refusals, () => parseLine(r)) ?? [])
    statements.push(statement)
}

/** The lines after this one, up to and with the word that closes a function or a block. */
export function parseBlock(r: Reader, closer: 'enddef' | '}'): { body: Statement[]; end: Head } {
  const { line } = r
  const comment = r.takeComment()
  if (r.peek(/[ \t]*\S/y)) r.fail('the end of the line')
  const body: Statement[] = comment ? [{ ...headOf(r), is: 'empty', comment }] : []
  const close = closer === '}' ? /\}/y : /:?enddef\b/y
  let open = 0
  return r.nested(() => {
    while (r.nextLine()) {
      if ((open === 0 || closer === 'enddef') && r.take(close)) {
        if (comment && body[0]) body[0].indent = body[1]?.indent ?? r.indent
        return { body, end: headOf(r) }
      }
      if (r.peek(/\{(?:[ \t]*$|[ \t]+#)/y)) open++
      else if (r.peek(/\}/y)) open--
      parseLineInto(body, r)
    }
    refuse('unmatched', line, closer === '}' ? '{' : 'def')
  })
}

/** Passes over the rest of what has been refused, so that each of its lines is not refused too. */
export function skipTo(end: RegExp, r: Reader, head: Head): Statement {
  let line = r.rawLine()
  while (line !== undefined && !end.test(line)) line = r.rawLine()
  r.at = r.text.length
  return { ...head, is: 'empty' }
}
