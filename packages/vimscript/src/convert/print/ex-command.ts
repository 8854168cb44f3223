/** Editor commands: the same text, but for ranges, `#`, old spellings and the script they hold. */
import { commandMayFail } from '../analysis/outside.ts'
import { eventsIn } from '../keep/blocks.ts'
import { refuse } from '../refusals.ts'
import type { ExCommand, Head, Part, Statement } from '../syntax/ast.ts'
import { quoted } from '../syntax/strings.ts'
import { needsNoSpace, ownsBar, ownsQuote, takesFiles } from '../vim/commands.ts'
import { printTarget } from './assignment.ts'
import { asText, asValue } from './coerce.ts'
import { printExpression } from './expression.ts'
import { printInline } from './layout.ts'
import { withNewNames } from './mentions.ts'
import type { Printer } from './printer.ts'

/** Commands whose short form Vim9 script has dropped. */
const successors = new Map(Object.entries({ t: 'copy', xit: 'exit', k: 'mark' }))
const searches = /^(?:substitute|v?global)$/
/** To `:syntax`, a `"` right after an option starts a comment. */
const gluedComment =
  /\s(?:contained|transparent|display|oneline|(?:keep)?e[nx]\w+|skip[a-z]+|fold|conceal\w*|(?:contain\w+|nextgroup|add|remove)=[\w@,.*]+)"/

export function printRange(p: Printer, { range, line }: Head): string {
  if (range) p.note('range', line)
  return range && `:${range}`
}

export function printExCommand(p: Printer, command: ExCommand): string {
  const { name, line, parts } = command
  if (searches.test(name) && p.setsPatternOptions) {
    refuse('pattern-options', line, name)
  }
  if (searches.test(name)) p.note('pattern-options', line)
  if (name === 'delfunction' && !/^\s*(?:g:|\w+#|[A-Z])[\w#]*$/.test(String(parts[0])))
    refuse('delete-function', line)
  const head = String(parts[0])
  if (name === 'command' && /\s-com\w*=/.test(head) && !/\s-n\w*=[^0]/.test(head))
    refuse('old-command', line, 'command -complete` without `-nargs')
  if (
    name === 'autocmd' &&
    parts.length > 1 &&
    eventsIn(head).some((event) => p.openEvents.has(event))
  )
    refuse('open-event', line)
  const unguarded = p.mayStop && !/sil\w*!/.test(command.modifiers)
  if (unguarded && commandMayFail(name)) p.note('stops', line)
  if (unguarded && command.user && !p.commands.has(name)) p.noteOnce('stops', line)
  p.checkAge(`:${name}`, line)
  if (name === 'command' && !p.routine && parts.length > 1) {
    p.commands.add(/\s([A-Z]\w*)\s*$/.exec(String(parts[0]))?.[1] ?? '')
  }
  const argument = parts.map((part) => printPart(p, command, part)).join('')
  if (takesFiles.has(name) && argument.includes('`=')) refuse('backtick', line)
  const text = command.user ? printUserCommand(p, command, argument) : spelled(command, argument, p)
  // The end of a redirection assigns to its variable, and must read that name in the same dialect.
  if (name === 'redir' && p.redirects && !p.routine && parts.length === 1) {
    p.redirects = false
    return `legacy ${text}`
  }
  const global = /global$/.test(name) && name !== 'setglobal' && !p.program.snippet
  if (text !== undefined && !global && !command.typedArguments) return text
  p.note(global ? 'no-match' : 'legacy-command', line)
  if (parts.length > 1 && !global) refuse('old-command', line, name)
  const legacy = `${command.range}${command.typed}${bangOf(command)}${argument}`
  const waits = command.user && p.compiled && !p.program.snippet
  return waits ? executed(command, legacy, 'legacy ') : `legacy ${legacy}`
}

function bangOf({ bang, typedBang = '' }: ExCommand): string {
  return bang ? '!' : typedBang
}

/** The text of a command that holds no script and is spelt alike in both dialects. */
export function plainCommandText(p: Printer, command: Statement): string | undefined {
  if (command.type !== 'command' || command.comment || command.user) return undefined
  const { parts, range, typed, bang, name } = command
  const [argument] = parts
  if (typeof argument !== 'string' || parts.length > 1 || name === 'delfunction') return undefined
  if (searches.test(name) && p.setsPatternOptions) return undefined
  if (name === 'substitute') p.note('pattern-options', command.line)
  if (/^(?:autocmd|command)$/.test(name) && !bang) return undefined
  const text = (range && `:${range}`) + typed + (bang ? '!' : '') + argument
  const printed = spelled(command, argument)
  return printed === text || (name === '!' && printed === `:${text}`) ? text : undefined
}

function joinedLines(text: string): string {
  return text.replace(/\n[ \t]*#\\ .*/g, '').replace(/\n[ \t]*\\/g, '')
}

/** Nothing when only `:legacy` can say it. Without a printer it makes no notes. */
function spelled(command: ExCommand, source: string, p?: Printer): string | undefined {
  const { name, typed, range, line, parts } = command
  let argument = source
  if (/^[&~]$/.test(name) || (name === 'delete' && !'delete'.startsWith(typed))) return undefined
  if (name === 'syntax' && gluedComment.test(argument)) return undefined
  if (name === 'delfunction') argument = argument.replace(/^\s*(?=[A-Z]\w*$)/, ' g:')
  // A `:def` ends a redirection to a variable only at the word in capitals.
  if (name === 'redir') argument = argument.replace(/^(\s*)end\b/i, '$1END')
  if (name === 'autocmd') argument = argument.replace(/^((?:\s+\S+){2,3}\s+)(?=nested\s)/, '$1++')
  if (parts.length === 1 && (takesFiles.has(name) || name === '!')) {
    if (argument.includes('%%')) return undefined
    argument = argument.replace(
      /(?<=^|\s)##?(?=$|[\s:])/g,
      (marks) => `%${'%'.repeat(marks.length)}`,
    )
    if (argument !== source) p?.note('alternate-file', line)
  }
  const commentable =
    name === 'syntax' || !(ownsBar.has(name) || ownsQuote.has(name) || name === '!')
  if (commentable && /(?:^|\s)#/.test(joinedLines(parts.length > 1 ? String(parts[0]) : argument)))
    return undefined
  let word = successors.get(name) ?? typed
  if (word !== typed) p?.note('old-command', line)
  if (searches.test(name)) {
    argument = argument.trimStart()
    if (!argument.startsWith('/')) word = name
  } else if (/^[a-zA-Z]/.test(word) && /^\S/.test(argument) && !needsNoSpace.has(name)) {
    p?.note('white-space', line)
    argument = ` ${argument}`
  }
  if (/^set/.test(name) && /\w\s+(?:[&!<]|[-+^]?=)/.test(argument.replace(/\\./g, '')))
    return undefined
  // A colon keeps the command from being read as a variable or as more of the line above.
  const ambiguous =
    !/^[a-zA-Z]/.test(word) ||
    p?.program.taken.has(word) ||
    /^\s*(?:[-+*/%.]*=(?!~)|->|\()/.test(argument)
  const prefix = p && range ? printRange(p, command) : range || ambiguous ? `:${range}` : ''
  return (word ? prefix : prefix.trimEnd()) + word + bangOf(command) + argument
}

function printUserCommand(p: Printer, command: ExCommand, argument: string): string | undefined {
  const { name, line } = command
  const locals = p.detached ? undefined : p.routine?.locals
  const names = [...argument.replace(/'[^']*'|"[^"]*"/g, '').matchAll(/(?<![\w:-])([sla]:)?(\w+)/g)]
  if (names.some(([, scope, word = '']) => scope || locals?.has(word)))
    refuse('user-command-arguments', line, name)
  const unquoted = argument.replace(/'[^']*'|"[^"]*"/g, '')
  if (/(?:^|\s)#/.test(argument) || unquoted.includes('"')) return undefined
  const spaced = /^\S/.test(argument) ? ` ${argument}` : argument
  const colon = p.program.taken.has(name) || /^\s*[-+*/%.]*[=(>]/.test(argument) ? ':' : ''
  const text = (printRange(p, command) || colon) + name + bangOf(command) + spaced
  if (p.commands.has(name) || !p.compiled) return text
  if (p.program.snippet) {
    p.freeCommands.add(name)
    return text
  }
  p.note('user-command', line)
  return executed(command, text)
}

/** A user command that the compiler must not see. Most modifiers do not reach through `:execute`. */
function executed({ modifiers }: ExCommand, text: string, dialect = ''): string {
  return `execute ${quoted(dialect + modifiers + joinedLines(text))}`
}

function printPart(p: Printer, command: ExCommand, part: Part): string {
  const { line, name } = command
  if (typeof part === 'string') return withNewNames(p, part, line)
  if ('body' in part) {
    if (name === 'autocmd' || name === 'command') p.note('deferred', line)
    const isComment = part.body.length > 0 && part.body.every(({ type }) => type === 'empty')
    if (isComment && part.body[0]?.comment) refuse('old-command', line, `${name}\` with only a \`"`)
    const isScript = part.body.some((inner) => inner.type !== 'command' || inner.parts.length > 1)
    if (isScript && (name === 'autocmd' || name === 'command')) p.deferred.add(line)
    const inUserCommand = name === 'command'
    return p.with({ detached: true, inUserCommand, breaks: 'backslash', loops: 0 }, () =>
      printInline(p, part.body),
    )
  }
  if ('target' in part) {
    let root = part.target
    while ('subject' in root) root = root.subject
    const home = root.type === 'name' ? root.variable?.home : undefined
    // Vim9 script also insists that the variable exists.
    if (part.role === 'lock' && (home !== 'outer' || (name === 'unlockvar' && !p.program.snippet)))
      refuse('lock', line)
    const target = printTarget(p, part.target)
    if (part.role === 'redir' && !p.compiled && /[.[]/.test(target)) refuse('redirection', line)
    return target
  }
  const { role, text: source } = part
  const detached = p.detached || role === 'mapping' || role === 'option'
  const code = p.with({ detached, breaks: 'none' }, () => printExpression(p, part.expression))
  const { text } = role === 'option' ? asValue(p, code) : asText(p, code)
  if (role === 'replacement' && text.includes(source)) refuse('delimiter', line)
  if (role === 'replacement') return text
  if (role === 'inline') {
    // Compiled, `:put` reads its expression itself; elsewhere the escapes come off first.
    if (source && /[|"]/.test(text)) refuse('delimiter', line)
    return text
  }
  const escaped =
    role === 'option'
      ? text.replace(/[\\ |"]/g, '\\$&')
      : text.replaceAll('|', /<Bar>/i.test(source) ? '<Bar>' : '\\|')
  if (escaped !== source) p.note('deferred', line)
  return escaped
}
