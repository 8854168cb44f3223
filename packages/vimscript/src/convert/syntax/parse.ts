/** The parser's entry: lines to commands, and commands to nested blocks. */

import { attempt } from '../../messages.ts'
import type { Plan } from '../keep/plan.ts'
import { convertLimits } from '../limits.ts'
import { type Reason, refuse } from '../refusals.ts'
import type { Refusal } from '../types.ts'
import type { Block, Clause, Statement } from './ast.ts'
import { type Item, parseCommands } from './command.ts'
import { LineReader } from './lines.ts'
import { type ParseState, Scanner } from './scanner.ts'
import { skeletonOf } from './skeleton.ts'

/** The clause that each clause may follow. */
const follows: Partial<Record<Clause['name'], string[]>> = {
  elseif: ['if', 'elseif'],
  else: ['if', 'elseif'],
  catch: ['try', 'catch'],
  finally: ['try', 'catch'],
}

export function newParseState(
  snippet: boolean,
  joiningDots: ReadonlySet<string> = new Set(),
): ParseState {
  return { joiningDots, userCommands: new Map(), snippet, depth: 0 }
}

/**
 * A line that cannot be read adds to `refusals`. With a `plan` its place in the blocks is still
 * known, so that the other lines can be judged; without one nothing is returned.
 */
export function parseScript(
  source: string,
  state: ParseState,
  refusals: Refusal[],
  plan?: Plan,
): Statement[] {
  const items = parseLines(source, state, refusals, plan)
  return refusals.length > 0 && !plan ? [] : nest(items)
}

/** The script without the lines that cannot be read. */
export function parseLoosely(source: string): Statement[] {
  return nest(parseLines(source, newParseState(true), []))
}

function parseLines(source: string, state: ParseState, refusals: Refusal[], plan?: Plan): Item[] {
  const reader = new LineReader(source)
  const items: Item[] = []
  for (let line = reader.joined(); line; line = reader.joined()) {
    const scanner = new Scanner(line, state)
    const kept = plan?.statementAt(line.first)
    const parsed = kept ? [kept] : attempt(refusals, () => parseCommands(scanner, reader))
    const raw = plan?.outline.at(line.first)
    if (kept) reader.skipTo(kept.source.last)
    else if (raw && !parsed) reader.skipTo(raw.line.last)
    for (const item of parsed ?? (raw ? skeletonOf(raw) : [])) items.push(item)
  }
  return items
}

/**
 * The rest of a line as commands, for `:autocmd` and its like. Vim runs the autocommands of an
 * event as one script, so a block that one of them leaves open is no error.
 */
export function parseBody(s: Scanner): Statement[] {
  return s.nested(() => nest(parseCommands(s), s.state.snippet ? 'unmatched' : 'open-block'))
}

function nest(items: Item[], fault: Reason = 'unmatched'): Statement[] {
  const top: Statement[] = []
  const open: Block[] = []
  for (const item of items) {
    const block = open.at(-1)
    const clause = block?.clauses.at(-1)
    const body = clause?.body ?? top
    if (item.type === 'end') {
      if (block?.clauses[0].name !== item.name) refuse(fault, item.line, `end${item.name}`)
      block.end = item
      open.pop()
    } else if (item.type !== 'clause') {
      body.push(item)
    } else if (follows[item.name]) {
      if (!follows[item.name]?.includes(clause?.name ?? '')) refuse(fault, item.line, item.name)
      block?.clauses.push(item)
    } else {
      const opened: Block = { ...item, type: 'block', clauses: [item], end: item }
      body.push(opened)
      if (open.push(opened) > convertLimits.nesting) refuse('too-deep', item.line)
    }
  }
  const unclosed = open.at(-1)
  if (unclosed) refuse(fault, unclosed.line, unclosed.clauses[0].name)
  return top
}
