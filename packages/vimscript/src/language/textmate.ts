/** The part of the TextMate format that our grammars use, and shorthands for writing rules. */
import { exCommands } from './commands.ts'

export interface GrammarRule {
  name?: string
  contentName?: string
  match?: string
  begin?: string
  end?: string
  include?: string
  captures?: Record<string, GrammarRule>
  beginCaptures?: Record<string, GrammarRule>
  endCaptures?: Record<string, GrammarRule>
  patterns?: GrammarRule[]
}

/** A TextMate grammar, as Shiki and VS Code load it. */
export interface Grammar {
  name: string
  scopeName: string
  patterns: GrammarRule[]
  repository: Record<string, GrammarRule>
}

export const scopes = {
  command: 'keyword.control.command.vim',
  userCommand: 'entity.name.function.command.vim',
  keyword: 'keyword.other.vim',
  builtin: 'support.function.builtin.vim',
  function: 'entity.name.function.vim',
  option: 'support.variable.option.vim',
  vimVariable: 'support.variable.predefined.vim',
  variable: 'variable.other.scoped.vim',
  attribute: 'entity.other.attribute-name.vim',
  event: 'support.type.event.vim',
  type: 'support.type.vim',
  number: 'constant.numeric.vim',
  constant: 'constant.language.vim',
  key: 'constant.character.key.vim',
  escape: 'constant.character.escape.vim',
  string: 'string.quoted.vim',
  heredoc: 'string.unquoted.heredoc.vim',
  pattern: 'string.regexp.vim',
  embedded: 'meta.embedded.vim',
  comment: 'comment.line.vim',
} as const

type Capture = string | GrammarRule[] | undefined

/** One scope, or one list of rules, for each group of a pattern in turn. */
export function groups(...captures: Capture[]): Record<string, GrammarRule> {
  return Object.fromEntries(
    captures.flatMap((capture, index) => {
      if (capture === undefined) return []
      return [[index + 1, typeof capture === 'string' ? { name: capture } : { patterns: capture }]]
    }),
  )
}

export function token(pattern: RegExp, name: string): GrammarRule {
  return { match: pattern.source, name }
}

/** A group that matches each spelling of some commands. `names` are patterns for their full names. */
export function spellings(names: string): string {
  const wanted = new RegExp(`^(?:${names.split(/\s+/).join('|')})$`)
  const alternatives = exCommands
    .filter(({ required, optional }) => wanted.test(required + optional))
    .map(
      ({ required, optional }) =>
        required + [...optional].reduceRight((rest, letter) => `(?:${letter}${rest})?`, ''),
    )
  return `(?<![A-Za-z_])(${alternatives.join('|')})(?![A-Za-z0-9_#])`
}
