/**
 * Commands built at run time. `:execute` reads them as Vim9 script, out of reach of a function's
 * variables. One that reads the same in both dialects stays as it is; any other runs under
 * `:legacy` or in a legacy function; one that needs a local variable or defines script for later is
 * refused.
 */

import { attempt } from '../../messages.ts'
import { Kind, numbers, only, scalars, shown } from '../analysis/kinds.ts'
import { splitText } from '../keep/commands.ts'
import { needsOldRules } from '../keep/respell.ts'
import { refuse } from '../refusals.ts'
import type { Call, Expression, Statement } from '../syntax/ast.ts'
import { lineOf } from '../syntax/lines.ts'
import { newParseState, parseBody } from '../syntax/parse.ts'
import { Scanner } from '../syntax/scanner.ts'
import { joinedOperands } from '../syntax/strings.ts'
import { descendants, ungrouped } from '../syntax/walk.ts'
import { ownsQuote, takesFiles } from '../vim/commands.ts'
import { asText, type Code, demand, derived, tight } from './coerce.ts'
import { plainCommandText } from './ex-command.ts'
import { Level } from './level.ts'
import { printScriptText } from './mentions.ts'
import type { Printer } from './printer.ts'

/** The most strings that are searched for each command, which keeps the work linear. */
const mostStored = 100
/** Stand in a sketch for a computed number, a `string()` or a file name, and any other text. */
const [someNumber, someQuoted, someText] = ['1', '\uE001', '\uE000']
const readyMade = new RegExp(`(?:^|\\|)[\\s:]*(?:sil\\w*!?\\s+)?${someText}`)
/** Vim reads what these define in the dialect of the file, whatever `:legacy` says. */
const definesScript =
  /(?:^|\|)[\s:]*(?:sil\w*!?\s+)?(?:au(?:t\w*)?|com(?:m\w*)?|fu(?:n\w*)?|endf\w*)\b(?!!?\s*$)|<expr>|\b(?:\w+expr|fde|inde|foldtext)=/
const assignsBare =
  /(?:^|\|)[\s:]*(?:sil\w*!?\s+)?(?:let|unl\w*!?|for|redir\s*=>>?)\s*(?![\s&@$]|[gbwtv]:)/

/**
 * `single` runs under `:legacy`, which holds for one command. More need `function`, a legacy
 * function, or `sticky`, a `:legacy execute`.
 */
type Form = 'same' | 'range' | 'single' | 'function' | 'sticky'

/** The arguments of `:execute`, or the call that replaces it. */
export function printExecute(p: Printer, args: Expression[]): Code[] | string {
  const codes = args.map((arg) => demand(asText(p, printScriptText(p, arg)), scalars, '`:execute`'))
  const [first] = codes
  if (!first) return codes
  const [source] = args
  // Another script's function may hand back a `:return`, or a command that names a local variable.
  if (
    p.routine &&
    !p.detached &&
    args.length === 1 &&
    source?.type === 'call' &&
    !source.builtin &&
    !isOwn(source)
  )
    refuse('built-command', first.line, 'comes from a function elsewhere')
  // A string deep in the expression may be a whole command.
  const inner = args.flatMap(descendants).filter((node) => node.type === 'string')
  if (inner.some(({ value }) => /^\s*(?:fu\w*!? +\S+\(|endf(?:u\w*)?$)/.test(value)))
    refuse('built-command', first.line, 'defines a function')
  const word = (text: string): Code => derived(first, text, Level.atom, Kind.text)
  const form = formOf(p, args.map(sketchOf).join(' '), first.line)
  if (form === 'same') return codes
  if (form === 'range') return [prefixed(':', first), ...codes.slice(1)]
  if (form === 'single') return [prefixed('legacy ', first), ...codes.slice(1)]
  const joined = codes
    .map((code, index) => tight(code, index ? Level.product : Level.sum))
    .join(" .. ' ' .. ")
  const command = codes.length > 1 ? joined : first.text
  if (form === 'function') return `${p.helper('RunLegacy')}(${command})`
  return [word("'legacy execute'"), word(`string(${command})`)]
}

/** The argument of `execute()`: a command, or a list of them. */
export function printCommandString(p: Printer, arg: Expression): Code {
  const code = asText(p, printScriptText(p, arg))
  if (code.kinds & Kind.list) {
    const same =
      arg.type === 'list' &&
      arg.items.every((item) => formOf(p, sketchOf(item), arg.line) === 'same')
    return same ? code : refuse('built-command', arg.line, 'is one of a list')
  }
  const form = formOf(p, sketchOf(arg), arg.line)
  if (form === 'same') return code
  if (form === 'range' || form === 'single')
    return prefixed(form === 'range' ? ':' : 'legacy ', code)
  if (form === 'function') {
    return derived(
      code,
      `'${p.helper('RunLegacy')}(' .. string(${code.text}) .. ')'`,
      Level.sum,
      Kind.text,
    )
  }
  return derived(code, `'legacy execute ' .. string(${code.text})`, Level.sum, Kind.text)
}

function prefixed(prefix: string, code: Code): Code {
  const joins = /^(?:'[^']*'|"[^"\\]*")(?:$| \.\. )/.test(code.text) && code.level >= Level.sum
  const text = joins
    ? code.text[0] + prefix + code.text.slice(1)
    : `'${prefix}' .. ${tight(code, Level.product)}`
  return derived(code, text, Level.sum, Kind.text)
}

/** The command as far as the source shows it. */
function sketchOf(node: Expression): string {
  const pieces = joinedOperands(ungrouped(node)).map((operand) => {
    if (operand.type === 'string') return operand.value
    if (operand.type === 'template') {
      return operand.parts
        .map((part) => (typeof part === 'string' ? part : sketchOf(part)))
        .join('')
    }
    const format = operand.type === 'call' && operand.builtin === 'printf' && operand.args
    if (format) {
      const [text, ...values] = format.map(sketchOf)
      return text?.replace(/%[-+ #\d.]{0,9}./g, (slot) =>
        slot === '%%'
          ? '%'
          : slot.endsWith('d') && values.shift()
            ? someNumber
            : (values.shift() ?? ''),
      )
    }
    const inert =
      operand.type === 'call' &&
      /^(?:string|fnameescape|expand|tempname)$/.test(operand.builtin ?? '')
    if (inert || operand.type === 'environment') return someQuoted
    return only(shown(operand.kinds ?? 0), numbers | Kind.float) ? someNumber : someText
  })
  return pieces.join('')
}

function formOf(p: Printer, sketch: string, line: number): Form {
  let commands: Statement[] = []
  attempt([], () => {
    commands = parseBody(new Scanner(lineOf(sketch, line), newParseState(false)))
  })
  const plain =
    commands.length > 0 &&
    commands.every((command, index) => {
      const text = plainCommandText(p, command)
      return text !== undefined && !mayStartComment(p, command) && (index === 0 || !command.range)
    })
  if (plain && (!sketch.includes('\n') || /^\W*norm/.test(sketch))) {
    if (!commands[0]?.range || /^\s*:/.test(sketch)) return 'same'
    if (!commands[0].modifiers) {
      p.note('range', line)
      return 'range'
    }
  }
  checkReach(p, sketch, line)
  p.note('execute', line)
  const [first, ...others] = splitText(sketch)
  const unseen = readyMade.test(sketch) || !first?.name
  const isOne = others.length === 0 && first?.body.length === 0 && !first.unbounded
  if (isOne && !unseen && !sketch.includes('\n')) return 'single'
  if (p.program.snippet) return 'sticky'
  // A function would undo what the command does to the last search and to the redo buffer.
  if (p.detached) refuse('built-command', line, 'runs outside any function')
  const texts = unseen ? [sketch, ...p.program.storedCommands] : [sketch]
  const needsOld =
    (unseen && p.oldCommands) ||
    needsOldRules(sketch.replace(/[\uE000\uE001]/g, '_').replaceAll('\n', '|'))
  const usesGlobals = (text: string): boolean =>
    assignsBare.test(text) || (text.match(/\w+/g) ?? []).some((word) => p.globals.has(word))
  if (needsOld || (!p.routine && texts.some(usesGlobals))) {
    p.stick(line)
    return 'sticky'
  }
  if (unseen) p.note('unseen-script', line)
  return 'function'
}

/** A computed word may start with `#`: a keyword, or the alternate file. */
function mayStartComment(p: Printer, command: Statement): boolean {
  if (p.program.snippet || command.type !== 'command') return false
  const { name, parts } = command
  if (
    /^(?:normal|highlight|set\w*|colorscheme|augroup|substitute|wincmd|doautocmd|sign|!)$/.test(
      name,
    )
  )
    return false
  const takesHash = !ownsQuote.has(name) || takesFiles.has(name)
  return takesHash && new RegExp(`\\s${someText}`).test(String(parts[0]))
}

function checkReach(p: Printer, sketch: string, line: number): void {
  // Where a command comes ready made, it may be any of the strings of the script.
  const isReadyMade = readyMade.test(sketch)
  if (isReadyMade && p.program.storedCommands.size > mostStored)
    refuse('built-command', line, 'may be any of too many strings')
  const texts = isReadyMade ? [sketch, ...p.program.storedCommands] : [sketch]
  const { routine } = p
  const own = routine && !p.detached ? routine.locals : undefined
  // The computed part of an expression may be a variable's name, taken from some string.
  const evaluates = sketch.includes(someText) && /^[\s:]*(?:let|cal|ec|if)/.test(sketch)
  const isNamed = (name: string): boolean =>
    p.program.texts.has(name) || p.program.texts.has(`l:${name}`)
  if (evaluates && own && [...own.keys()].slice(0, mostStored).some(isNamed)) {
    refuse('built-command', line, 'may use a variable of the function')
  }
  for (const text of texts) {
    if (definesScript.test(text))
      refuse(
        'built-command',
        line,
        'defines a function, a command, an autocommand or an expression',
      )
    if (/(?:^|\|)[\s:]*(?:retu|brea|con|fini)\w*\s*(?:$|\||\s)/.test(text) && !/^conf/.test(text))
      refuse('built-command', line, 'leaves a function or a loop')
    const names = [
      ...text.replace(/'[^']*'|"[^"]*"/g, '').matchAll(/(?<![\w:&$@.<-])([sla]:)?(\w*)/g),
    ]
    const reaches = names.some(([, scope, name = '']) => {
      if (scope === 's:') return !p.program.functions.has(`s:${name}`) && !isReachable(p, name)
      return scope !== undefined || own?.has(name)
    })
    if (reaches || (own && assignsBare.test(text)))
      refuse('built-command', line, 'uses a variable of the function or the script')
  }
}

/** A legacy command reaches a script variable if that is declared at the top, as `any`. */
function isReachable(p: Printer, name: string): boolean {
  return p.program.variables.get(`s:${name}`)?.mentioned === true
}

function isOwn({ callee }: Call): boolean {
  return callee.type === 'name' && callee.routine !== undefined
}
