/**
 * TextMate grammars for legacy and Vim9 script. The top level of each stands for "a command is
 * due": a rule either takes the command with its arguments, or takes a prefix (a range, a modifier,
 * the head of an `:autocmd`) and leaves the next command to the top level again.
 */
import type { Dialect } from './dialect.ts'
import {
  calls,
  commentAfterGap,
  commentAfterOperand,
  continuationComment,
  heredoc,
  key,
  operands,
  trailingComment,
  typePattern,
  unclosedQuote,
  vim9Operands,
  wholeLineComment,
} from './expression-rules.ts'
import { type Grammar, type GrammarRule, groups, scopes, spellings, token } from './textmate.ts'

/** The start of a line that does not continue the one before. */
const nextLine = /^(?!\s*(?:\\|["#]\\ ))/.source
const bar = /(?<![|\\])\|(?!\|)/.source
const delimiter = /[/!+@,;=~?%]/.source
/** Text up to the delimiter that group 2 holds. */
const delimited = String.raw`(?:\\.|(?!\2)[^\\\n])*`
/** After these a word is a variable, a key or a function, whatever commands there are. */
const notAnOperand =
  /(?![(\x5b,_#)]|(?<=\w{3}|\b0z)\d|\s+(?:[<>]|[=!<>]=)\s+\w+\)|:\S|:\s|\.\w|->|\s+(?:[-+*/%]|\.\.)?=(?:\s|<<|$))/
    .source

/** An optional group, then the events, the pattern and the flags. */
const autocmdHead = [
  /(?:\w+\s+(?=(?:Buf|Cmd|Color|Cursor|File|Insert|Term|Text|User|Vim|Win)\w*[\s,])|[a-z]\w*\s+)?/,
  /([A-Z][\w,]*|\*)(?:\s+((?:\\.|[^\s\\])+))?((?:\s+(?:\+\+once|(?:\+\+)?nested))*)/,
]
  .map((part) => part.source)
  .join('')

const families = {
  expression: `let const unlet if elseif while for return call eval throw defer (un)?lockvar
    [cl](get|add)?expr`,
  echo: 'echo(n|msg|err|console|window)? execute',
  map: '.*(map|abbrev|abbreviate|menu)',
  modifier: `(un)?silent verbose vertical horizontal aboveleft belowright botright topleft tab
    leftabove rightbelow browse confirm hide keep.* lockmarks noautocmd noswapfile sandbox debug
    (arg|buf|win|tab|[cl]f?)do export static public abstract`,
  foreign: 'py(thon)?[3x]? perl ruby lua tcl mzscheme',
}

/** A command whose arguments run to a bar, or to the end of the line and its continuations. */
function command(names: string, patterns: GrammarRule[], end = `${bar}|${nextLine}`): GrammarRule {
  return {
    begin: `${names}!?[ \\t]*`,
    beginCaptures: groups(scopes.command),
    end,
    patterns: [continuationComment, ...patterns],
  }
}

function prefix(match: string, ...captures: Parameters<typeof groups>): GrammarRule {
  return { match, captures: groups(...captures) }
}

/** A stretch of script in the other dialect. */
function switchTo(dialect: Dialect, begin: string, end: string): GrammarRule {
  const keyword = groups(scopes.command)
  return { begin, end, beginCaptures: keyword, endCaptures: keyword, patterns: [rule(dialect)] }
}

function rule(name: string): GrammarRule {
  return { include: `#${name}` }
}

function definitions(dialect: Dialect): GrammarRule[] {
  const name = /(?:[gs]:|<SID>)?[A-Za-z_][\w#.]*/.source
  const legacyHead = `${spellings('function')}!?\\s+(${name})`
  const vim9Head = `\\b(def)!?\\s+(${name})`
  const head = groups(scopes.command, scopes.function)
  const attributes = token(/(?<=[)\s])(?:abort|range|dict|closure)\b/, scopes.keyword)
  const typed = [prefix(`: (${typePattern})`, scopes.type), rule('vim9-expression')]
  if (dialect === 'legacy') {
    return [
      {
        begin: legacyHead,
        beginCaptures: head,
        end: '$',
        patterns: [attributes, rule('legacy-expression')],
      },
      switchTo('vim9', /(?=\bdef!?\s+\S+\()/.source, /\b(enddef)\b/.source),
      switchTo('vim9', spellings('vim9script'), '(?!)'),
      switchTo('vim9', spellings('vim9cmd'), '$'),
    ]
  }
  return [
    { begin: vim9Head, beginCaptures: head, end: '$', patterns: typed },
    switchTo('legacy', `(?=${legacyHead}\\()`, spellings('endfunction')),
    switchTo('legacy', `${spellings('legacy')}(?=\\s)`, nextLine),
    {
      begin: `\\b(var|final|const)\\s+(?:[\\w:]*\\w(?:: (${typePattern}))?)?`,
      beginCaptures: groups(scopes.command, scopes.type),
      end: `${bar}|$`,
      patterns: [rule('vim9-expression')],
    },
    command(`\\b(class|interface|enum|type)\\s(?=\\s*[A-Z])`, [
      token(/\b(?:extends|implements|specifies)\b/, scopes.keyword),
      { match: `\\b${typePattern}`, name: scopes.type },
      trailingComment.vim9,
    ]),
    command(/\b(import)\b/.source, [
      token(/\b(?:autoload|as)\b/, scopes.keyword),
      rule('vim9-expression'),
    ]),
  ]
}

function prefixes(): GrammarRule[] {
  const attribute = token(/(?<!\S)-\w+/, scopes.attribute)
  return [
    prefix(`${spellings(families.modifier)}${notAnOperand}!?`, scopes.command),
    prefix(
      `${spellings('autocmd')}!?\\s+${autocmdHead}`,
      scopes.command,
      [token(/\w+/, scopes.event)],
      scopes.pattern,
      scopes.attribute,
    ),
    prefix(
      `${spellings('command')}!?((?:\\s+-\\S+)*)\\s+([A-Z]\\w*)`,
      scopes.command,
      [attribute],
      scopes.userCommand,
    ),
    prefix(
      `${spellings('global vglobal')}!?(${delimiter})(${delimited})\\2?`,
      scopes.command,
      undefined,
      scopes.pattern,
    ),
  ]
}

function commands(dialect: Dialect): GrammarRule[] {
  const comment = trailingComment[dialect]
  const expression = rule(`${dialect}-expression`)
  const legacy = dialect === 'legacy'
  const named = (names: string): string => spellings(names) + (legacy ? '' : notAnOperand)
  const subcommand = token(/(?<=\bsy |\bsyn |\bsyntax |\bsign )[a-z]+\b(?!=)/, scopes.keyword)
  const setting = token(/\b[a-z]+(?==)/, scopes.attribute)
  return [
    command(
      spellings(families.expression),
      legacy ? [commentAfterOperand, expression] : [expression],
    ),
    command(spellings(families.echo), legacy ? [commentAfterGap, expression] : [expression]),
    command(named('set setlocal setglobal'), [
      comment,
      prefix(/([-+^]?[=:])((?:\\.|[^\s\\|])*)/.source, undefined, scopes.string),
      // Words after a wide gap are the manual's remarks, not more options.
      { match: /\s{3,}[^\s"#][^="#|]*$/.source },
      token(/(?<![\w{<-])[a-z]\w+/, scopes.option),
    ]),
    command(named(families.map), [
      key,
      prefix(/(?:(?<=[\s>]):|(?<=<[Cc]md>|<C-[uU]>))([a-z]+)\b(?![(:])/.source, scopes.command),
      ...calls,
      token(/(?<=\s\s)" .*$/, scopes.comment),
    ]),
    command(named('normal'), [key], nextLine),
    command(`${spellings(families.foreign)}(?=\\s)`, [heredoc], nextLine),
    prefix(
      `${spellings('substitute')}(${delimiter})(${delimited})(?:\\2(${delimited})(?:\\2([&a-zI#]*))?)?`,
      scopes.command,
      undefined,
      scopes.pattern,
      scopes.string,
      scopes.attribute,
    ),
    command(named('syntax sign'), [
      subcommand,
      token(/(?<=[\s=])([/+"'#!@])(?!\s)(?:\\.|(?!\1)[^\\])*\1/, scopes.pattern),
      comment,
      setting,
      token(
        /\b(?:contained|oneline|keepend|extend|transparent|display|fold|skip(?:white|nl|empty))\b/,
        scopes.attribute,
      ),
    ]),
    command(named('highlight'), [
      comment,
      token(/\b(?:link|clear|default|def)\b/, scopes.keyword),
      prefix(/\b([a-z]+)=(\S*)/.source, scopes.attribute, scopes.constant),
    ]),
    command(named('catch match'), [token(/\/(?:\\.|[^\\/])*\//, scopes.pattern), comment]),
    command(`(?<![A-Za-z_])((?:py3|vim9)[a-z]*|[a-z]+)(?![A-Za-z])${notAnOperand}`, [comment, key]),
    {
      ...command(`(?<![A-Za-z_])([A-Z][A-Za-z0-9]*)\\b(?!<)${notAnOperand}`, [comment, key]),
      beginCaptures: groups(scopes.userCommand),
    },
  ]
}

function statements(dialect: Dialect): GrammarRule[] {
  const expression = [rule(`${dialect}-expression`)]
  const range = /(?:[\d%$.,;*+-]|'[\w<>\x5b\]]|\/(?:\\.|[^\\/])*\/)+/.source
  return [
    // In Vim9 script a range needs its colon; without one the line goes on with an expression.
    dialect === 'legacy'
      ? prefix(`(?!['\\d][^(]{0,80}->\\w)(${range})|[\\s:|]+`, scopes.number)
      : prefix(`:(${range})|[\\s:|]`, scopes.number),
    ...(dialect === 'legacy'
      ? [{ begin: /(?="[^"]*"->)/.source, end: '$', patterns: expression }]
      : []),
    wholeLineComment[dialect],
    { match: /!.*$/.source },
    ...prefixes(),
    ...definitions(dialect),
    ...commands(dialect),
    {
      begin: /(?=\S)/.source,
      end: `${bar}|$`,
      patterns: dialect === 'legacy' ? [commentAfterOperand, ...expression] : expression,
    },
  ]
}

/** The grammar for a dialect. Each follows `def`, `function` and the like into the other. */
export function vimGrammar(dialect: Dialect): Grammar {
  return {
    name: `vim-${dialect}`,
    scopeName: `source.vim.${dialect}`,
    patterns: [rule(dialect)],
    repository: {
      legacy: { patterns: statements('legacy') },
      vim9: { patterns: statements('vim9') },
      operand: { patterns: operands },
      'legacy-expression': { patterns: [heredoc, rule('operand'), unclosedQuote] },
      'vim9-expression': {
        patterns: [heredoc, trailingComment.vim9, rule('operand'), ...vim9Operands],
      },
    },
  }
}
