/**
 * After an error, legacy script skips the rest of that line or outermost block and goes on, and
 * Vim9 script skips the rest of the file. So what may fail in a vimrc gets a `:try` of that extent.
 */
import { declares, Needs } from '../analysis/outside.ts'
import type { Head, Statement } from '../syntax/ast.ts'
import type { Printer } from './printer.ts'
import { type Piece, printStatements } from './statement.ts'

const runsScripts = /^(?:colorscheme|source|packadd|compiler)$/

/** The top level of a script. */
export function printGuarded(p: Printer, body: Statement[], out: Piece[]): void {
  const needs = new Needs(p.program, p.commands)
  const units = unitsOf(body)
  const needsOf = (unit: Statement[]): string =>
    [...new Set(unit.flatMap((statement) => needs.of(statement)))].join()
  for (let index = 0; index < units.length; index++) {
    const unit = units[index] ?? []
    const [first] = unit
    const need = needsOf(unit)
    const isPlain = (statements: Statement[]): boolean =>
      statements.every((item) => item.type !== 'block' && !item.hoisted?.length && !declares(item))
    const file = unit.length === 1 ? sourcedFile(first) : undefined
    if (!first || !need || unit.some(declares)) {
      if (first && need) p.note('stops', first.line)
      printStatements(p, unit, 0, out)
    } else if (file) {
      // In a `:try`, an error in the sourced file would end that file too.
      // Without its flag, `expand()` would drop a name that 'wildignore' matches.
      const path = `expand('${file}', true)`
      const report = `  ${p.helper('ShowError')}("E484: Can't open file " .. ${path})`
      wrap(p, unit, `if filereadable(${path})`, ['else', report, 'endif'], out)
    } else {
      // A list of plugins is there or missing as a whole, and shares one `:try`.
      const isList = isPlain(unit) && /^[A-Z]\w*$|^\w+#[\w#]+$/.test(need)
      let last = index
      for (let next = index + 1; isList && next < units.length; next++) {
        const following = units[next] ?? []
        if (following.every(({ type }) => type === 'empty')) continue
        if (!isPlain(following) || needsOf(following) !== need) break
        last = next
      }
      const report = `  ${p.helper('ShowError')}(v:exception)`
      const guarded = units.slice(index, last + 1).flat()
      const pieces: Piece[] = []
      wrap(p, guarded, 'try', ['catch', report, 'endtry'], pieces)
      const runners = scriptRunners(guarded, needs, false)
      for (const piece of pieces) {
        const command = piece.added === undefined && runners.get(piece.head)
        out.push(...(command ? shielded(piece, command, report) : [piece]))
      }
      index = last
    }
  }
}

/** The commands that run other scripts, by name, where more of the block follows them. */
function scriptRunners(body: Statement[], needs: Needs, isFollowed: boolean): Map<Head, string> {
  const last = body.findLastIndex(({ type }) => type !== 'empty')
  const found = body.flatMap((statement, index): [Head, string][] => {
    const goesOn = isFollowed || index < last
    if (statement.type === 'command' || statement.type === 'echo') {
      const command = needs.of(statement).find((need) => runsScripts.test(need))
      return command && goesOn ? [[statement, command]] : []
    }
    if (statement.type !== 'block') return []
    const [{ name }] = statement.clauses
    if (name === 'try' || name === 'function') return []
    return statement.clauses.flatMap((clause) => [
      ...scriptRunners(clause.body, needs, goesOn || name !== 'if'),
    ])
  })
  return new Map(found)
}

/** Only the command's own error skips the rest of the block, and none in a script that it runs. */
function shielded(piece: Piece, command: string, report: string): Piece[] {
  const { head, depth } = piece
  const added = (text: string): Piece => ({ head, text, depth, added: '', indented: true })
  return [
    added('try'),
    { ...piece, text: `  ${piece.text}` },
    ...[String.raw`catch /^\(Vim(${command}):\)\@!/`, report, 'endtry'].map(added),
  ]
}

/** The statements that share a line. */
function unitsOf(body: Statement[]): Statement[][] {
  const units: Statement[][] = []
  for (const statement of body) {
    const before = units.at(-1)?.at(-1)
    const end = before?.type === 'block' ? before.end : before
    if (end?.source === statement.source) units.at(-1)?.push(statement)
    else units.push([statement])
  }
  return units
}

/** The argument of a `:source`, if `expand()` reads it as the command does. */
function sourcedFile(statement: Statement | undefined): string | undefined {
  if (statement?.type !== 'command' || statement.name !== 'source') return undefined
  return /^\s*([\w~$./:@+-]+)\s*$/.exec(String(statement.parts[0]))?.[1]
}

function wrap(p: Printer, unit: Statement[], open: string, close: string[], out: Piece[]): void {
  const pieces: Piece[] = []
  printStatements(p, unit, 0, pieces)
  const isHoisted = ({ added, alone, depth }: Piece): boolean =>
    added === '' && alone === true && depth === 0
  const inner = pieces.filter((piece) => !isHoisted(piece))
  const [first, last] = [inner[0]?.head, inner.at(-1)?.head]
  if (!first || !last) return
  p.note('goes-on', first.line)
  const added = (head: Head, text: string): Piece => ({
    head,
    text,
    depth: 0,
    added: '',
    near: first,
  })
  for (const piece of [
    ...pieces.filter(isHoisted),
    added(first, open),
    ...inner.map((piece) => ({ ...piece, indented: true })),
    ...close.map((text) => added(last, text)),
  ])
    out.push(piece)
}
