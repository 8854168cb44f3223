/** Variables, heredocs and functions. */
import { attempt } from '../../messages.ts'
import { refuse } from '../refusals.ts'
import type { Assignment, Expression, Head, Heredoc, Statement } from './ast.ts'
import { parseExpression } from './expression.ts'
import { parseBlock, skipTo } from './parse.ts'
import type { Reader } from './reader.ts'
import { parseAnnotation, parseBinding, parseParameters, parseTargets } from './signature.ts'

export function parseDeclaration(
  r: Reader,
  head: Head,
  word: string,
  exported: boolean,
): Statement {
  const targets = parseTargets(r, parseBinding)
  if (r.peek(/=|[ \t]+=[^\s<]/y)) refuse('white-space', r.line, '=')
  const { value, heredoc } = r.peek(/[ \t]+=/y) ? parseAssigned(r) : ({} as Partial<Assignment>)
  const [constant, locked] = [word !== 'var', word.startsWith('cons')]
  if (!value && !heredoc && (constant || targets.unpack || !targets.items[0]?.declared))
    r.fail('a type or a value')
  return { ...head, is: 'declare', constant, locked, exported, targets, value, heredoc }
}

/** The operator of an assignment, and what follows it. */
export function parseAssigned(r: Reader): Pick<Assignment, 'operator' | 'value' | 'heredoc'> {
  r.space()
  if (r.peek(/=<</y)) return { operator: '=', heredoc: parseHeredoc(r) }
  const operator = r.take(/[-+*/%.]*=/y) ?? r.fail('`=`')
  return { operator, value: parseExpression(r) }
}

function parseHeredoc(r: Reader): Heredoc {
  const { line } = r
  const header =
    r.take(/=<<(?:[ \t]+(?:trim|eval)\b)*[ \t]*[^\sa-z]\S*/y) ?? r.fail('an end marker')
  const words = header
    .slice(3)
    .trim()
    .split(/[ \t]+/)
  const marker = words.pop()
  const lines: Heredoc['lines'] = []
  for (let text = r.rawLine(); text !== undefined; text = r.rawLine()) {
    lines.push(words.includes('eval') ? interpolated(r, text) : [text])
    if ((words.includes('trim') ? text.trimStart() : text) === marker) return { header, lines }
  }
  refuse('unmatched', line, header)
}

function interpolated(outer: Reader, text: string): (string | Expression)[] {
  const r = outer.inside(text)
  const parts: (string | Expression)[] = [r.indent]
  while (r.char) {
    const plain = r.take(/[^{]+|\{\{/y)
    if (plain) parts.push(plain)
    else {
      r.at++
      parts.push('{', parseExpression(r), '}')
      r.expect('}')
    }
  }
  return parts
}

export function parseDef(r: Reader, head: Head, exported: boolean): Statement {
  const { line } = head
  r.take(/!?[ \t]+(?:s:|<SID>)?/y)
  const name = r.take(/(?:g:)?[A-Za-z_][\w#]*/y) ?? r.fail('a name')
  const remarks: string[] = []
  const signature = attempt(r.state.refusals, () => {
    if (r.char === '<') refuse('generic', line)
    r.expect('(')
    const params = parseParameters(r, remarks)
    return { params, returns: parseAnnotation(r) ?? ({ kind: 'void' } as const) }
  })
  if (!signature) return skipTo(/^[ \t:]*enddef\b/, r, head)
  const comment = r.takeComment()
  const { body, end } = parseBlock(r, 'enddef')
  const indent = body[0]?.indent || head.indent
  const above = remarks.map(
    (text): Statement => ({ ...head, indent, is: 'empty', comment: { gap: '', text } }),
  )
  const routine = { line, ...signature, body: [...above, ...body], end }
  return { ...head, comment, is: 'def', name: { name, line }, exported, routine }
}

/** After `:legacy`, a name with no prefix is global. */
export function parseLegacyFunction(
  r: Reader,
  head: Head,
  exported: boolean,
  afterLegacy = false,
): Statement {
  const { line } = head
  const local = /s:|<SID>/.test(r.take(/!?[ \t]+(?:s:|<SID>)?/y) ?? '')
  const typed = r.take(/[^\s(]+/y) ?? ''
  const name = { name: afterLegacy && !local && !/[:#.]/.test(typed) ? `g:${typed}` : typed, line }
  const from = r.at
  r.at = r.text.length
  const signature = r.verbatim(from).replace(/(\)[a-z \t]*[ \t])#/, '$1"')
  const lines: string[] = []
  let open = 1
  for (let text = r.rawLine(); text !== undefined; text = r.rawLine()) {
    if (/^[ \t:]*fu(?:n|nc|nct|nction)?!?[ \t]+[^\s(]+[ \t]*\(/.test(text)) open++
    else if (/^[ \t:]*endf(?:u[a-z]*)?\b/.test(text)) open--
    lines.push(open === 0 ? text.replace(/(?<=[ \t])#/, '"') : text)
    if (open === 0) return { ...head, is: 'function', name, exported, signature, lines }
  }
  refuse('unmatched', line, 'function')
}
