/** What a vimrc needs from the machine that it runs on, and which of its commands fail without that. */
import { eventsIn } from '../keep/blocks.ts'
import { type RawCommand, splitText, withBodies } from '../keep/commands.ts'
import type { Expression, Kept, Statement } from '../syntax/ast.ts'
import { joinedOperands } from '../syntax/strings.ts'
import { descendants, expressionsOf } from '../syntax/walk.ts'
import { optionType } from '../vim/options.ts'
import { words } from '../vim/words.ts'
import type { Program, Routine } from './model.ts'
import { functionNamed } from './scope.ts'

/** These fail for a file, a locale or a definition that is not there. */
const mayFail = words(`
  colorscheme language packadd source compiler cd chdir lcd tcd helptags cscope rviminfo
  delcommand delfunction`)
const removes = /^.{0,2}un(?:map|menu|abbrev\w*)$/
/** These take only what the terminal or the system offers. */
const localOptions = words('term ttytype ttymouse ttym guifont gfn guifontwide gfw keymap kmp')
/** A vimrc that Neovim reads too may name events that Vim lacks. */
const neovimEvents =
  /^(?:bufmodifiedset|chan(?:info|open)|diagnosticchanged|lsp\w+|recording\w+|searchwrapped|signal|tabnewentered|term(?:close|enter|leave|open|request)|ui(?:enter|leave))$/
const fileFunctions = words('mkdir readfile writefile')
/** Calls are followed this deep, which ends recursion. */
const deepestCall = 8

const pluginFolder =
  /(?:^|\/)(?:plugin|autoload|ftplugin|ftdetect|indent|syntax|compiler|colors|\w+_(?:plugin|linters|checkers))\//

/** A user's own settings, as against a file of a plugin, which may rely on the rest of that plugin. */
export function isVimrc(source: string, path: string): boolean {
  if (/(?:vimrc|exrc)[^/]*$/.test(path)) return true
  const isPlugin = /^[ \t]*fu\w{0,6}!? +\w+#|exists\( ?['"](?:b:|(?:g:)?loaded_).*\s{0,99}fini/m
  return !pluginFolder.test(path) && !isPlugin.test(source)
}

export function commandMayFail(name: string): boolean {
  return mayFail.has(name) || removes.test(name)
}

export class Needs {
  private readonly program: Program
  private readonly commands: ReadonlySet<string>
  private readonly known = new Map<Routine, string[]>()
  private depth = 0

  /** `commands` holds the user commands that the script itself has defined so far. */
  constructor(program: Program, commands: ReadonlySet<string>) {
    this.program = program
    this.commands = commands
  }

  /** The commands, functions, variables and options that may be missing when a statement runs. */
  of(statement: Statement): string[] {
    if (statement.faulty || /\bsil\w*!/.test(statement.modifiers)) return []
    if (statement.type === 'kept') return this.ofKept(statement)
    if (statement.type === 'block' && statement.routine) return []
    // The expression of a mapping or an option is for later.
    if (statement.type === 'command')
      return this.ofCommand(statement.name, String(statement.parts[0]))
    const own = expressionsOf(statement)
      .flatMap(descendants)
      .flatMap((node) => this.ofCall(node))
      .concat(foreignVariables(statement))
    if (statement.type === 'echo' && statement.name === 'execute')
      return [...own, ...this.ofBuilt(statement.args[0])]
    if (statement.type !== 'block') return own
    const catches = statement.clauses.some(({ name }) => name === 'catch')
    const inner = statement.clauses
      .slice(catches ? 1 : 0)
      .flatMap(({ source, value, body }) =>
        body
          .flatMap((item) => this.of(item))
          .filter((need) => !value || !asksFor(source.text, need)),
      )
    return [...own, ...inner]
  }

  private ofCommand(name: string, argument: string): string[] {
    if (/^[A-Z]/.test(name)) return this.commands.has(name) ? [] : [name]
    if (name === 'autocmd') return eventsIn(argument).filter((event) => neovimEvents.test(event))
    if (name === 'source' && /^\s*\$VIMRUNTIME\//.test(argument)) return []
    if (!/^set(?:local|global)?$/.test(name)) return commandMayFail(name) ? [name] : []
    const items = argument.replace(/\\.|".*/gs, '').match(/(?<!\S)[a-z]\w*/g) ?? []
    const isKnown = (item: string): boolean =>
      item === 'all' || !!(optionType(item) ?? optionType(item.replace(/^(?:no|inv)/, '')))
    return items.filter((item) => localOptions.has(item) || !isKnown(item))
  }

  private ofCall(node: Expression): string[] {
    if (node.type !== 'call' || node.callee.type !== 'name' || node.callee.variable) return []
    const { name, routine } = node.callee
    if (routine) return this.ofRoutine(routine)
    return !node.builtin || fileFunctions.has(name) ? [name] : []
  }

  private ofRoutine(routine: Routine): string[] {
    const { node } = routine
    if (node.type !== 'block' || this.depth >= deepestCall) return []
    if (!this.known.has(routine)) {
      this.known.set(routine, [])
      this.depth++
      this.known.set(routine, [...new Set(node.clauses[0].body.flatMap((item) => this.of(item)))])
      this.depth--
    }
    return this.known.get(routine) ?? []
  }

  /** The command of an `:execute`, as far as its first string shows it. */
  private ofBuilt(argument: Expression | undefined): string[] {
    const [start] = argument ? joinedOperands(argument) : []
    if (start?.type !== 'string') return []
    const [command] = splitText(start.value)
    return command && !isSilenced(command) ? this.ofCommand(command.name, '') : []
  }

  private ofKept({ lines, faults }: Kept): string[] {
    const running = lines.filter(({ definition }) => !definition)
    const unread = faults.filter(({ kind }) => kind === 'syntax').map(({ line }) => line)
    return running.flatMap(({ line, commands }) => {
      const loud = commands.filter((command) => !isSilenced(command))
      const now = loud.filter(({ later }) => !later)
      const isUnread = now.length > 0 && unread.some((at) => at >= line.first && at <= line.last)
      if (isUnread) return `line ${line.first}`
      const defining = loud
        .filter(({ later }) => later)
        .map((command) => ({ ...command, tokens: [] }))
      return [...withBodies(now), ...defining].flatMap(
        ({ name, argument, start, text, tokens }) => [
          ...this.ofCommand(name, text.slice(argument - start)),
          ...tokens
            .filter(
              (token, index) => /^[A-Z]|\w#/.test(token.text) && tokens[index + 1]?.text === '(',
            )
            .map((token) => token.text)
            .filter((callee) => !functionNamed(callee, this.program)),
        ],
      )
    })
  }
}

/** The variables that it needs, and that only another script can have set. */
function foreignVariables(statement: Statement): string[] {
  if (statement.type === 'unlet' && statement.bang) return []
  const nodes = expressionsOf(statement).flatMap(descendants)
  const asked = nodes.map((node) => node.type === 'call' && node.asked)
  const assigned =
    statement.type === 'let' && statement.operator === '=' ? statement.targets.items : []
  return nodes.flatMap((node) => {
    const variable = node.type === 'name' && node.variable
    if (!variable || !/^[gbwt]:\w/.test(variable.output)) return []
    if (asked.includes(variable) || assigned.includes(node)) return []
    const isSet = variable.occurrences.some(
      ({ role, place }) => role === 'bind' || (role === 'assign' && place.statement !== statement),
    )
    return isSet ? [] : variable.output
  })
}

function isSilenced({ text }: RawCommand): boolean {
  return /^(?:\w+ )*?sil\w*!/.test(text)
}

/** Whether a condition makes sure of what its branch needs. */
function asksFor(condition: string, need: string): boolean {
  // Vim never takes this branch.
  if (/^(?:else)?if has\(['"]nvim['"]\)\s*$/.test(condition)) return true
  if (need === 'source') return /(?<!!)\bfilereadable\(/.test(condition)
  const asked = condition.match(/(?<=(?<!!)\bexists\( ?['"](?:[*:+&]|(?=[gbwt]:)))[\w#:]+/g)
  return asked?.includes(need) ?? false
}

/** Whether a `:try` around it would end the life of a variable too soon. */
export function declares(statement: Statement): boolean {
  return statement.type === 'let' && statement.declares === true
}
