/** What has no Vim9 form, as legacy script that a Vim9 file can hold. */

import { curlyVariable, joinedVariable, scopeDictionary } from '../analysis/built-names.ts'
import { keptFunctions } from '../analysis/kept.ts'
import { eventsOf, fitInFunction, hasLoop } from '../keep/blocks.ts'
import { type RawCommand, withBodies } from '../keep/commands.ts'
import { type Names, namesIn } from '../keep/dots.ts'
import type { RawLine } from '../keep/outline.ts'
import { type Insertions, respell } from '../keep/respell.ts'
import type { Token } from '../keep/tokens.ts'
import { refuse } from '../refusals.ts'
import type { Kept } from '../syntax/ast.ts'
import { isOtherLanguage, modifiers } from '../vim/commands.ts'
import { expressionOptions } from '../vim/options.ts'
import { forwarderLines } from './forwarder.ts'
import { asComment } from './layout.ts'
import { withNewNames } from './mentions.ts'
import type { Printer } from './printer.ts'
import type { Piece } from './statement.ts'

export function printKept(p: Printer, statement: Kept, depth: number): Piece[] {
  const { lines, faults, line } = statement
  p.note('kept', line)
  const names = namesIn(lines.flatMap(({ commands }) => commands))
  const isUnread = faults.some(({ tag }) => /^(?:E492|expression-(?:syntax|commands))$/.test(tag))
  const isAlone =
    lines.length === 1 && !lines[0]?.nested && !/\bfini|<s[fl]/.test(statement.source.text)
  const mayFail = faults.some(({ tag }) => tag === 'E121') || (isUnread && isAlone && p.mayStop)
  const loops = p.hasVariables && lines.some((raw) => !raw.definition && hasLoop(raw.commands))
  if (loops && !fitInFunction(lines)) refuse('not-kept', line)
  const texts =
    mayFail || loops
      ? inFunction(p, lines, names)
      : lines.flatMap((raw, index) => {
          const opens = raw.definition !== lines[index - 1]?.definition
          if (!raw.definition) return topLevelLines(p, raw, names)
          return opens
            ? prefixed(p, raw, respelt(p, raw, names))
            : render(p, raw, respelt(p, raw, names))
        })
  const comments = [...new Set(faults.map(({ reason }) => reason))].map((reason) => ({
    head: statement,
    text: `# Legacy script: ${reason}`,
    depth,
    added: '',
  }))
  const [first = '', ...verbatim] = texts
  const forwarders = keptFunctions(statement)
    .flatMap(({ key }) => p.program.functions.get(key) ?? [])
    .flatMap((routine) => (routine.oldName ? forwarderLines(routine, true) : []))
    .map((text) => ({ head: statement, text, depth, added: '' }))
  const hasHeredoc = lines.some((raw) => raw.verbatim.length > 0)
  const own = { head: statement, text: first.trimStart(), depth, verbatim, hasHeredoc }
  return [...comments, own, ...forwarders]
}

function respelt(p: Printer, raw: RawLine, names: Names, global = false): Insertions {
  const { oldCommands } = p
  const { insertions, sticky, unseen } = respell(raw.commands, { names, oldCommands, global })
  if (sticky) p.stick(raw.line.first)
  else if (unseen) p.note('unseen-script', raw.line.first)
  return insertions
}

/**
 * `:legacy` holds for one command. It does not reach what that command defines for later, and it
 * reaches too far with `:execute`. Such a line runs in a legacy function of its own.
 */
function topLevelLines(p: Printer, raw: RawLine, outer: Names): string[] {
  const { first, text } = raw.line
  const commands = withBodies(raw.commands)
  p.redirects ||= commands.some(({ name, tokens }) => name === 'redir' && tokens.length > 0)
  const lasting = commands.some(
    (command) =>
      outlastsModifier(command) ||
      (p.hasVariables && hasLoop(command.body)) ||
      (command.later && eventsOf(command).some((event) => p.openEvents.has(event))),
  )
  if (!lasting && !commands.some(runsScript)) return prefixed(p, raw)
  // Vim holds the name of an autoload function against that of the script that is being sourced.
  if (!lasting && /['"]fu\w*!? +\w*#/.test(text)) return prefixed(p, raw, respelt(p, raw, outer))
  const isOpen = raw.blocks.some(({ from, to }) => from !== to)
  const leaves = raw.commands.some(({ name }) => /^(?:finish|break|continue)$/.test(name))
  const namesFile = raw.commands.some(
    ({ later, text }) => !later && /<s(?:file|lnum)>/.test(withScriptName(text)),
  )
  if (isOpen || leaves || namesFile) {
    const defines = /['"][\s:]*(?:sil\w*!? +)?(?:au|com|fu)\w*!? |<expr>/.test(text)
    if (lasting || defines) refuse('not-kept', first)
    if (commands.some(({ text }) => /\bexe|_execute\(/.test(text))) p.stick(first)
    return prefixed(p, raw)
  }
  return inFunction(p, [raw], outer)
}

/** Top-level lines in a legacy function that runs at once, and goes on after an error. */
function inFunction(p: Printer, lines: RawLine[], outer: Names): string[] {
  const indent = lines[0]?.line.indent ?? ''
  const names = { ...outer, variables: new Set([...outer.variables, ...p.globals]) }
  const name = p.freshName('Legacy')
  const inner = lines.flatMap((raw) => {
    const body = render(p, raw, respelt(p, raw, names, true))
    // The end marker of a heredoc must keep its column, or that of its command.
    const margin = raw.verbatim.length > 0 ? '' : '  '
    const isLater = raw.commands.some(({ later }) => later)
    return body.map((line) => line && margin + (isLater ? line : withScriptName(line)))
  })
  return [
    `${indent}legacy function! s:${name}()`,
    ...inner,
    `${indent}endfunction`,
    `${indent}${name}()`,
  ]
}

/** In a function `<sfile>` is the call stack, and `<script>` the file. */
function withScriptName(text: string): string {
  return text.replace(/(?<=\bexpand\(\s?['"])<sfile>/g, '<script>')
}

function outlastsModifier({ later, tokens, unbounded, name, body }: RawCommand): boolean {
  const option = name === 'let' ? tokens[0]?.text.replace(/^&(?:.:)?|.*/, '') : undefined
  // Vim9 script takes neither a `"` nor a lone modifier for a command that does nothing.
  const idles = later && body.some(({ name }) => name === '"' || modifiers.has(name))
  return unbounded || idles || (later && tokens.length > 0) || expressionOptions.has(option ?? '')
}

function runsScript({ name, tokens }: RawCommand): boolean {
  const has = (text: string): boolean => tokens.some((token) => token.text === text)
  const lambda = has('{') && has('->')
  return (
    name === 'execute' || isOtherLanguage(name) || lambda || has('execute') || has('win_execute')
  )
}

/** A line that Vim9 script reads: each command gets `:legacy`, and a comment its `#`. */
function prefixed(p: Printer, raw: RawLine, insertions: Insertions = new Map()): string[] {
  const { line, commands } = raw
  let { text } = line
  for (const { start, name } of withBodies(commands)) {
    if (name !== '"') insertions.set(start, 'legacy ')
    else text = text.slice(0, start) + (start ? ' ' : '') + asComment(text.slice(start + 1))
  }
  return render(p, { ...raw, line: { ...line, text } }, insertions, '#')
}

function render(p: Printer, raw: RawLine, insertions: Insertions, mark = '"'): string[] {
  const { line, commands, verbatim } = raw
  const added = new Map(insertions)
  for (const { at, indent, comments } of line.breaks.toReversed()) {
    const above = comments.map((comment) => `\n${indent}${mark}\\ ${comment}`).join('')
    added.set(at, `${above}\n${indent}\\${added.get(at) ?? ''}`)
  }
  const offsets = [...added.keys()].sort((a, b) => a - b)
  const pieces = offsets.map((at, index) => added.get(at) + line.text.slice(at, offsets[index + 1]))
  const text = line.indent + line.text.slice(0, offsets[0]) + pieces.join('')
  const name = commands[0]?.name ?? '"'
  for (const { name, tokens } of commands) {
    const isText = ({ kind, text }: Token): boolean =>
      kind === 'string' && !/<SID>|^.\*?s:[\w.]+.$/i.test(text)
    const messages = name === 'execute' ? [] : tokens.filter(isText)
    if (messages.some(({ text }) => withNewNames(p, text, line.first) !== text))
      p.note('renamed-in-text', line.first)
  }
  // Another script runs what undoes a filetype plugin, so `s:` in it is that one's.
  const rename = /^\s*let b:undo_/.test(line.text) ? withNewNames : withStoredNames
  const renamed = (script: string): string => rename(p, script, line.first)
  return [
    ...(name === '"' ? text : renamed(text)).split('\n'),
    ...(isOtherLanguage(name) ? verbatim.map(renamed) : verbatim),
  ]
}

/** Gives the script's names their new spelling, also those that are only built at run time. */
function withStoredNames(p: Printer, script: string, line: number): string {
  // A script variable is declared already, so `:const` could not make it.
  const text = script.replace(/^(\s*(?:legacy )?)const?(?= +s:)/, '$1let')
  const { state, built } = p.program
  const prefix = built.globalPrefix
  if (prefix)
    return withNewNames(
      p,
      text.replace(curlyVariable, `${prefix}$1`).replace(joinedVariable, `${prefix}$1`),
      line,
    )
  if (!state) return withNewNames(p, text, line)
  const marked = text
    .replace(scopeDictionary, '\0')
    .replace(curlyVariable, (_, name: string) => `\0[${keyOf(name)}]`)
    .replace(joinedVariable, '\0.$1')
  const renamed = withNewNames(p, marked, line).replaceAll('\0', `s:${state}`)
  return renamed.replace(
    /\bunl(?:et?)?!((?: +[\w:.]+){1,99})(?![\w:.[{]| ?['"] *\.)/g,
    (command, list: string) => {
      const names = list.trim().split(/ +/)
      const keys = names.map((name) => name.match(`^s:${state}\\.(\\w+)$`)?.[1])
      const others = names.filter((_, index) => !keys[index])
      if (others.length === names.length) return command
      // `:unlet!` forgives no missing item. This may stand in a string, so it has no quotes.
      const removed = keys.flatMap((key) => (key ? `${key}: 1` : [])).join(', ')
      const removal = `call filter(s:${state}, {key -> !has_key(#{${removed}}, key)})`
      return others.length > 0 ? `unlet! ${others.join(' ')} | ${removal}` : removal
    },
  )
}

/** `a_{b}` as the expression `'a_' .. (b)`. */
function keyOf(name: string): string {
  const pieces = name.match(/\w+|\{[^}]*\}/g) ?? []
  return pieces
    .map((piece) => (piece.startsWith('{') ? `(${piece.slice(1, -1)})` : `'${piece}'`))
    .join(' .. ')
}
