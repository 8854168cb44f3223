/** Vim9 script to legacy script: parse (`syntax/`), resolve (`analysis/`), then print (`print/`). */
import { convertLimits } from '../convert/limits.ts'
import type { Conversion, Converted, ConvertOptions, Refusal } from '../convert/types.ts'
import { attempt } from '../messages.ts'
import { analyse } from './analysis/analyse.ts'
import { chooseNames, namer } from './analysis/closures.ts'
import type { Program } from './analysis/scope.ts'
import { helpers } from './print/helpers.ts'
import { groupLines } from './print/layout.ts'
import { type OutputLine, Printer } from './print/printer.ts'
import { printBlock } from './print/statement.ts'
import { refuse } from './refusals.ts'
import type { Statement } from './syntax/ast.ts'
import { parse } from './syntax/parse.ts'

export interface LegacyOptions extends Pick<ConvertOptions, 'mode'> {
  /** The script's path. Below an `autoload` folder, it gives exported names their prefix. */
  path?: string
}

/** Converts all of `source`, or refuses it with the lines that have no faithful form. */
export function convertToLegacy(source: string, options: LegacyOptions = {}): Conversion {
  const refusals: Refusal[] = []
  const converted = attempt(refusals, () =>
    convert(source.replace(/^\uFEFF/, ''), options, refusals),
  )
  if (converted && refusals.length === 0) return converted
  const distinct = new Map(refusals.map((one) => [`${one.line} ${one.reason}`, one]))
  return { ok: false, refusals: [...distinct.values()].sort((a, b) => a.line - b.line) }
}

function convert(
  source: string,
  { mode, path }: LegacyOptions,
  refusals: Refusal[],
): Converted | undefined {
  if (source.length > convertLimits.characters) refuse('too-long', 1)
  if (source.includes('\0'))
    refuse(
      'syntax',
      source.slice(0, source.indexOf('\0')).split('\n').length,
      'text, not a NUL byte',
    )
  const snippet = mode === 'snippet'
  const state = {
    refusals,
    declared: new Set<string>(),
    aliases: new Map(),
    userCommands: new Map(),
    depth: 0,
  }
  const body = parse(source, state)
  // The names that a refused line would have declared are unknown, so its uses are not judged.
  const whole = refusals.length === 0
  const program = analyse(body, whole ? state : { ...state, refusals: [] }, {
    snippet: snippet || !whole,
    autoload: autoloadPrefix(path),
  })
  const { p, lines } = print(body, program, source)
  if (!whole) {
    for (const one of program.refusals)
      if (one.kind === 'meaning' && !/class|import/.test(one.tag)) refusals.push(one)
    return undefined
  }
  for (const line of program.doubts) p.note('assumed-script', line)
  const free = (role: string): string[] =>
    program.variables.filter((one) => one.free && one.role === role).map(({ name }) => `s:${name}`)
  const ending = snippet && !source.endsWith('\n') ? '' : '\n'
  return {
    ok: true,
    code: lines.map(({ text }) => text).join('\n') + ending,
    lines: groupLines(lines, source.replace(/\r?\n$/, '').split('\n').length),
    notes: [...p.notes.values()].sort((a, b) => a.line - b.line),
    free: { variables: free('variable'), functions: free('function'), commands: [] },
  }
}

function autoloadPrefix(path = ''): string | undefined {
  const below = /(?:^|.*[\\/])autoload[\\/]([\w\\/]+)\.vim$/.exec(path)?.[1]
  return below && `${below.replace(/[\\/]/g, '#')}#`
}

function print(
  body: Statement[],
  program: Program,
  source: string,
): { p: Printer; lines: OutputLine[] } {
  const once = (boolsAbound: boolean): { p: Printer; lines: OutputLine[] } => {
    const fresh = namer(source)
    chooseNames(program, fresh)
    const p = new Printer(program, fresh, boolsAbound)
    return { p, lines: withHelpers(printBlock(body, p, true), p) }
  }
  // Whether text needs care for `true` shows only when all of the script has been seen.
  const first = once(false)
  return first.p.storesBool ? once(true) : first
}

/** The helpers go after the comments that open the file. */
function withHelpers(lines: OutputLine[], p: Printer): OutputLine[] {
  const body = lines.slice(
    Math.max(
      0,
      lines.findIndex(({ text }) => text !== ''),
    ),
  )
  const definitions = [...p.helpers].flatMap(([name, spelled]) =>
    `${helpers[name].replace('s:$', `s:${spelled}`)}\n`
      .split('\n')
      .map((text) => ({ text, line: 0 })),
  )
  const code = body.findIndex(({ text }) => !/^\s*(?:"|$)/.test(text))
  const at = body.slice(0, code).findLastIndex(({ text }) => text === '') + 1 || Math.max(code, 0)
  return [...body.slice(0, at), ...definitions, ...body.slice(at)]
}
