/** Grammar rules for what follows a command: expressions, types, keys and comments. */
import type { Dialect } from './dialect.ts'
import { type GrammarRule, groups, scopes, token } from './textmate.ts'

export const key = token(/<(?:[A-Za-z2-4]-){0,3}(?:[A-Za-z][\w-]{0,24}|(?<=-)\S)>/, scopes.key)

const escapes = token(/\\(?:<[\w-]{1,24}>|[xXuU][0-9A-Fa-f]{1,8}|[0-7]{1,3}|.)/, scopes.escape)

const typeName =
  'any|blob|bool|channel|dict|float|func|job|list|number|object|string|tuple|void|[A-Z][\\w.]*'

/** A Vim9 type: a name, and what is in its angle brackets. */
export const typePattern = `(?:${typeName})\\b(?:<[\\w<>.,?:() ]{0,80}>|\\([\\w<>.,? ]{0,80}\\)(?:: [\\w<>]+)?)?`

export const calls: GrammarRule[] = [
  // After a dot or a scope, a lower-case name is the script's own; so is a constructor.
  token(/(?<![\w#:])(?<![\w)\]\\]\.|\\ \.)(?!new\()[a-z]\w*(?=\()/, scopes.builtin),
  token(/(?<![\w#])(?:[gsbwtla]:|<SID>)?[A-Za-z_][\w#]*(?=\()/, scopes.function),
]

const strings: GrammarRule[] = [
  {
    name: scopes.string,
    begin: /\$(["'])/.source,
    end: "\\1(?!')|$",
    patterns: [
      token(/\{\{|\}\}|''|\\["\\]/, scopes.escape),
      {
        name: scopes.embedded,
        begin: /\{/.source,
        end: /\}|$/.source,
        patterns: [{ include: '#operand' }],
      },
    ],
  },
  token(/'[^']*'/, scopes.string),
  token(/"[^"\\]*"/, scopes.string),
  { match: /("(?:[^"\\]|\\.)*")/.source, name: scopes.string, captures: groups([escapes]) },
]

/** What both dialects write alike. */
export const operands: GrammarRule[] = [
  token(/@[\w"@*+/.:%#=-](?!\w)|\$[A-Za-z_]\w*/, scopes.variable),
  ...strings,
  ...calls,
  {
    match: /(?<![&\w])(&(?:[lg]:)?)([a-z]\w+)/.source,
    captures: groups(scopes.variable, scopes.option),
  },
  token(/\bv:(?:true|false|null|none)\b/, scopes.constant),
  token(/\bv:\w+/, scopes.vimVariable),
  token(/\b[gsbwtla]:\w[\w#]*/, scopes.variable),
  token(
    /\b(?:0[zZ][0-9A-Fa-f.]*|0[xX][0-9A-Fa-f]+|0[oObB]\d+|\d+(?:\.\d+(?:[eE][-+]?\d+)?)?)\b/,
    scopes.number,
  ),
  // The blanks are taken too, so that a string after the word is not read as a comment.
  { match: /(?<=\s)(in|is|isnot)[#?]?(?:\s+|$)/.source, captures: groups(scopes.keyword) },
  token(/<(?:[qf]-)?(?:args|bang|line[12]|count|range|mods|reg|CR|SID)>/, scopes.key),
]

export const vim9Operands: GrammarRule[] = [
  token(/\b(?:true|false|null|null_[a-z]+|this|super)\b(?!:)/, scopes.constant),
  { match: `(?<![\\w>])<(${typePattern})>(?=[\\w(\\[])`, captures: groups(scopes.type) },
  // A capitalised name after a colon may as well be a dictionary's value, so it is left out here.
  { match: `(?<=[\\w)]): (?![A-Z])(${typePattern})(?![(\\[.]|->)`, captures: groups(scopes.type) },
]

export const wholeLineComment: Record<Dialect, GrammarRule> = {
  legacy: token(/".*$/, scopes.comment),
  vim9: token(/#(?!\{(?!\{)).*$/, scopes.comment),
}

/** A comment after a command's arguments. */
export const trailingComment: Record<Dialect, GrammarRule> = {
  legacy: token(/(?<=\s)"(?:[^"]*| .*)$/, scopes.comment),
  vim9: token(/(?<=\s)#(?!\{(?!\{)).*$/, scopes.comment),
}

/** In legacy script, a quote where an operator is due starts a comment. */
export const commentAfterOperand: GrammarRule = {
  match: /(?<=[\w)\]}'"])\s+(" .*)$/.source,
  captures: groups(scopes.comment),
}

/** `:echo` takes several operands in a row; only a wide gap tells that a comment was meant. */
export const commentAfterGap: GrammarRule = {
  match: /(?<=[\w)\]}'"])\s{2,}(" \S.*)$/.source,
  captures: groups(scopes.comment),
}

export const unclosedQuote = token(/(?<=\s)"[^"]*$/, scopes.comment)

export const continuationComment = token(/^\s*["#]\\ .*$/, scopes.comment)

export const heredoc: GrammarRule = {
  contentName: scopes.heredoc,
  begin: /=?<<\s*((?:trim\s+|eval\s+){0,2})([A-Z_]\w*)\s*$/.source,
  beginCaptures: groups(scopes.keyword, scopes.constant),
  end: '^\\s*(\\2)\\s*$',
  endCaptures: groups(scopes.constant),
}
