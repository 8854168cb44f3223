/** Tells, with no types, a dot that joins strings from one that names a member. */
import { builtins } from '../vim/functions.ts'
import { type RawCommand, withBodies } from './commands.ts'
import { adjoins, pairBrackets, type Token } from './tokens.ts'

export type Dot = 'joins' | 'member' | 'unsure'

/** What a function's own text shows of its names. */
export interface Names {
  /** The variables that have no prefix. */
  variables: Set<string>
  dicts: Set<string>
  texts: Set<string>
}

export function namesIn(commands: RawCommand[]): Names {
  const names: Names = { variables: new Set(), dicts: new Set(['self']), texts: new Set() }
  const all = withBodies(commands)
  for (const command of all) {
    for (const name of boundBy(command)) names.variables.add(name.replace(/^l:/, ''))
  }
  const plain = { ...names, dicts: new Set<string>(), texts: new Set<string>() }
  for (const command of all) {
    const { tokens } = command
    const dots = readDots(command, plain)
    for (const [index, dot] of dots) {
      const subject = tokens[index - 1]
      const isRoot = (dots.get(index - 2) ?? 'joins') === 'joins' && subject?.kind === 'name'
      if (isRoot && dot !== 'unsure') names[dot === 'joins' ? 'texts' : 'dicts'].add(subject.text)
    }
  }
  return names
}

/** The names that a command assigns to, and the arguments of its lambdas. */
export function boundBy(command: RawCommand): string[] {
  const { tokens } = command
  const targets = tokens.slice(0, targetsEnd(command))
  const assigned = targets.filter(
    ({ kind }, index) => kind === 'name' && targets[index - 1]?.text !== '.',
  )
  const binds = /^(?:let|const|for|redir)$/.test(command.name)
  return [...(binds ? assigned : []), ...lambdaArguments(tokens)].map(({ text }) => text)
}

export function lambdaArguments(tokens: Token[]): Token[] {
  return tokens.flatMap(({ text }, index) => {
    if (text !== '{') return []
    let end = index + 1
    while (tokens[end]?.kind === 'name' || /^(?:,|\.\.\.)$/.test(tokens[end]?.text ?? '')) end++
    const head = tokens[end]?.text === '->' ? tokens.slice(index + 1, end) : []
    return head.filter(({ kind }) => kind === 'name')
  })
}

/** How many tokens name what the command assigns to, calls or defines. */
function targetsEnd({ name, tokens }: RawCommand): number {
  if (/^(?:unlet|(?:un)?lockvar|delfunction|redir)$/.test(name)) return tokens.length
  const stop = { let: '=', const: '=', for: 'in', call: '(', defer: '(', function: '(' }[name]
  return Math.max(
    tokens.findIndex(({ text }) => text === stop),
    0,
  )
}

/** How far a bracket or a `?` is looked for, which keeps the work linear. */
const farthest = 60

/** Whether a colon here may divide a slice, or the branches of a `?` that has no other. */
function mayBeColon(tokens: Token[], partners: Map<number, number>, index: number): boolean {
  const hasColon = tokens.slice(index, index + farthest).some(({ text }) => text === ':')
  for (let at = index - 1; at >= Math.max(index - farthest, 0); at--) {
    const text = tokens[at]?.text ?? ''
    if (/^[)\]}]$/.test(text)) at = partners.get(at) ?? at
    else if (text === '?') return !hasColon
    else if (/^[([{,:]$/.test(text)) return text === '['
  }
  return false
}

/** By the index of each single dot among the command's tokens. */
export function readDots(command: RawCommand, names: Names): Map<number, Dot> {
  const { tokens } = command
  const partners = pairBrackets(tokens)
  const targets = targetsEnd(command)
  const dots = new Map<number, Dot>()
  const read = (index: number, inTarget: boolean): Dot => {
    const [subject, dot, key, next] = [-1, 0, 1, 2].map((offset) => tokens[index + offset])
    const holds = subject?.kind === 'name' || /^[)\]}]$/.test(subject?.text ?? '')
    const isKey = /^\w+$/.test(key?.text ?? '') && adjoins(dot, key)
    // In `list[at.a:]` and `x ? at.a:at.b` the key only looks like a scope.
    if (holds && adjoins(subject, dot) && adjoins(dot, key) && /^.:/.test(key?.text ?? '')) {
      if (key?.text.length === 2) return 'member'
      if (mayBeColon(tokens, partners, index)) return 'unsure'
    }
    if (!subject || !key || !holds || !isKey || !adjoins(subject, dot)) {
      return subject?.kind === 'number' && dots.get(index - 2) === 'member' && isKey
        ? 'unsure'
        : 'joins'
    }
    const isFunction = next?.text === '(' && (builtins.has(key.text) || /^[A-Z]/.test(key.text))
    const isOperand = isFunction || key.kind === 'number' || names.variables.has(key.text)
    if (inTarget || !isOperand) return 'member'
    const opener = subject.text === ')' ? (partners.get(index - 1) ?? 0) : 0
    const callee = dots.get(opener - 2) === 'member' ? '' : (tokens[opener - 1]?.text ?? '')
    const result = callee === 'expand' ? 'string' : builtins.get(callee)?.result
    if (result === 'string' || result === 'number') return 'joins'
    const isRoot = (dots.get(index - 2) ?? 'joins') === 'joins'
    const [dict, text] = [names.dicts.has(subject.text), names.texts.has(subject.text)]
    return !isRoot || dict === text ? 'unsure' : dict ? 'member' : 'joins'
  }
  let indexing = -1
  for (const [index, { text }] of tokens.entries()) {
    const opens = text === '{' || (text === '[' && index > 0)
    if (opens && index > indexing) indexing = partners.get(index) ?? index
    if (text === '.') dots.set(index, read(index, index < targets && index > indexing))
  }
  return dots
}
