/** The lines of a script, and which of them must stay legacy script together. */
import { type Line, LineReader } from '../syntax/lines.ts'
import { newParseState } from '../syntax/parse.ts'
import { Scanner } from '../syntax/scanner.ts'
import { isOtherLanguage } from '../vim/commands.ts'
import { type RawCommand, splitCommands } from './commands.ts'

export interface RawLine {
  line: Line
  commands: RawCommand[]
  /** The lines that it takes as text: a heredoc, another language, or those of `:append`. */
  verbatim: string[]
  /** The outermost function that it is in, its first and last line included. */
  definition?: Span
  /** Outside functions: the blocks that have a command on it. */
  blocks: Span[]
  /** In a function or a block, and so not certain to run. */
  nested?: boolean
}

/** Indexes of lines, both included. */
interface Span {
  from: number
  to: number
}

const openers: Record<string, string> = { else: 'if', elseif: 'if', catch: 'try', finally: 'try' }

/** The name that a `:function` defines, or nothing for any other command. */
export function definedBy(command: RawCommand | undefined): string | undefined {
  if (command?.name !== 'function') return undefined
  return /^[\s:]*(?:\w+!?\s+)*?fu\w*!?\s*((?:\{[^}]*\}|[^\s(/])+)\s*\(/.exec(command.text)?.[1]
}

export class Outline {
  readonly lines: RawLine[] = []
  /** Outside functions, each block has a start and an end of its own kind. */
  isBalanced = true
  /** For each line number, its index in `lines`. */
  private readonly indexes: number[] = [0]

  constructor(source: string) {
    const reader = new LineReader(source)
    const state = newParseState(false)
    for (let line = reader.joined(); line; line = reader.joined()) {
      const commands = splitCommands(new Scanner(line, state))
      const verbatim = readVerbatim(reader, line, commands.at(-1))
      line.last += verbatim.length
      while (this.indexes.length <= line.last) this.indexes.push(this.lines.length)
      this.lines.push({ line, commands, verbatim, blocks: [] })
    }
    this.findFunctions()
    this.findBlocks()
  }

  at(number: number): RawLine | undefined {
    return this.lines[this.indexes[number] ?? -1]
  }

  /** The whole function around a line; else the line, with each block that has a command on it. */
  unitAt(number: number): RawLine[] {
    const index = this.indexes[number] ?? this.lines.length - 1
    let { from, to } = this.lines[index]?.definition ?? { from: index, to: index }
    for (let size = -1; size < to - from; ) {
      size = to - from
      for (const span of [from, to].flatMap((end) => this.lines[end]?.blocks ?? [])) {
        from = Math.min(from, span.from)
        to = Math.max(to, span.to)
      }
    }
    return this.lines.slice(from, to + 1)
  }

  /** Vim finds the end of a function by the start of each line alone. */
  private findFunctions(): void {
    let depth = 0
    let span: Span = { from: 0, to: 0 }
    for (const [index, raw] of this.lines.entries()) {
      const [first] = raw.commands
      if (definedBy(first) && depth++ === 0) span = { from: index, to: index }
      if (depth === 0) continue
      raw.definition = span
      span.to = index
      if (first?.name === 'endfunction') depth--
    }
  }

  private findBlocks(): void {
    const open: (Span & { name: string })[] = []
    for (const [index, raw] of this.lines.entries()) {
      const { commands, definition, blocks } = raw
      raw.nested = definition !== undefined || open.length > 0
      for (const { name } of definition ? [] : commands) {
        if (name === 'endfunction') this.isBalanced = false
        if (/^(?:if|while|for|try)$/.test(name)) open.push({ from: index, to: index, name })
        else if (!/^(?:else|elseif|catch|finally|end(?:if|while|for|try))$/.test(name)) continue
        const span = name.startsWith('end') ? open.pop() : open.at(-1)
        if (span?.name !== (openers[name] ?? name.replace(/^end/, ''))) this.isBalanced = false
        if (!span) continue
        span.to = index
        blocks.push(span)
      }
    }
    if (open.length > 0) this.isBalanced = false
  }
}

function readVerbatim(reader: LineReader, line: Line, command: RawCommand | undefined): string[] {
  const end = command && endMarker(command, line.text.slice(command.argument))
  const lines: string[] = []
  if (end === undefined) return lines
  for (let text = reader.verbatim(); text !== undefined; text = reader.verbatim()) {
    lines.push(text)
    if (text === end || text === line.indent + end) break
  }
  return lines
}

function endMarker({ name }: RawCommand, argument: string): string | undefined {
  // A keymap takes the rest of the file, and no line holds a line break.
  if (name === 'loadkeymap') return '\n'
  if (/^(?:append|insert|change)$/.test(name)) return argument.trim() ? undefined : '.'
  if (isOtherLanguage(name)) {
    const opened = /^\s*<<\s*(?:trim\b\s*)?(\S*)/.exec(argument)
    return opened ? opened[1] || '.' : undefined
  }
  if (name !== 'let' && name !== 'const') return undefined
  return /^[^='"]*=<<(?:\s*(?:trim|eval)(?=\s)){0,2}\s*(\S+)/.exec(argument)?.[1]
}
