/** Runs Shiki over an example. Grammars and results are kept for the life of the process. */
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { type Dialect, vimGrammar } from '@vimhelp-site/vimscript'
import type { LanguageRegistration, RegexEngine } from 'shiki/core'
import { kindOf, type TokenKind, theme } from './theme.ts'

export interface Token {
  text: string
  kind: TokenKind
  /** The help tag that it names, where its text and kind do not tell. */
  tag?: string
  /** It names a tag of the example's own manual, if any, and not one of the editor's. */
  isLocal?: boolean
}

/**
 * A grammar's time can grow with the square of a line's length, and for some of Shiki's with the
 * cube. Past these, text stays plain.
 */
export const highlightLimits = { lineLength: 400, otherLineLength: 160, characters: 50_000 }

/** In characters of source. History shows the same few thousand examples again and again. */
const memoSize = 4_000_000

type Tokenizer = (code: string) => Token[][]

const loading = new Map<string, Promise<void>>()
const tokenizers = new Map<string, Tokenizer>()
const memo = new Map<string, Token[][]>()
let memoUsed = 0

export function vimLanguage(dialect: Dialect): string {
  return `vim-${dialect}`
}

export async function loadVimGrammars(): Promise<void> {
  const load = (dialect: Dialect): Promise<void> =>
    once(vimLanguage(dialect), async () => {
      const { createJavaScriptRegexEngine } = await import('shiki/engine/javascript')
      return tokenizerFor(
        [vimGrammar(dialect)],
        createJavaScriptRegexEngine({ regexConstructor: nativePattern }),
        highlightLimits.lineLength,
      )
    })
  await Promise.all([load('legacy'), load('vim9')])
}

/**
 * The Vim grammars are written in what JavaScript and Oniguruma share, and Shiki's translation costs
 * more than all the examples of most sites. Only `$` differs: a line comes with its line feed.
 */
export function nativePattern(pattern: string): RegExp {
  const parts = /\\.|\[(?:\\.|[^\\\]])*\]|\$/g
  return new RegExp(
    pattern.replace(parts, (part) => (part === '$' ? '(?=\\n?$)' : part)),
    'dgu',
  )
}

/** Loads one of Shiki's grammars by name or alias. A word that Shiki does not know stays plain. */
export function loadGrammar(name: string): Promise<void> {
  return once(name, async () => {
    const { bundledLanguages } = await import('shiki/langs')
    if (!Object.hasOwn(bundledLanguages, name)) return undefined
    const grammars = await bundledLanguages[name as keyof typeof bundledLanguages]()
    // Oniguruma gives up on a pattern that backtracks without end; JavaScript's engine does not.
    const { createOnigurumaEngine } = await import('shiki/engine/oniguruma')
    // `shiki/wasm` unpacks itself with `Response.bytes`, which early releases of Node 20 lack.
    const wasm = await readFile(createRequire(import.meta.url).resolve('shiki/onig.wasm'))
    const engine = await createOnigurumaEngine(wasm)
    return tokenizerFor(grammars.default, engine, highlightLimits.otherLineLength)
  })
}

function once(name: string, create: () => Promise<Tokenizer | undefined>): Promise<void> {
  const loaded =
    loading.get(name) ??
    create().then((tokenizer) => {
      if (tokenizer) tokenizers.set(name, tokenizer)
    })
  loading.set(name, loaded)
  return loaded
}

/**
 * The last grammar is the language; those before it are what it embeds. Each language has its own
 * Shiki, because grammars in one can extend each other and the output would depend on load order.
 */
async function tokenizerFor(
  langs: LanguageRegistration[],
  engine: RegexEngine,
  longestLine: number,
): Promise<Tokenizer> {
  const { createHighlighterCoreSync } = await import('shiki/core')
  const shiki = createHighlighterCoreSync({
    langs: [langs],
    themes: [theme],
    engine,
    warnings: false,
  })
  const options = {
    lang: langs.at(-1)?.name,
    theme: theme.name,
    tokenizeMaxLineLength: longestLine + 1,
    // A time limit would make the output depend on the machine's load.
    tokenizeTimeLimit: 0,
  }
  return (code) =>
    shiki
      .codeToTokensBase(code, options)
      .map((line) => line.map(({ content, color }) => ({ text: content, kind: kindOf(color) })))
}

/** The tokens of each line. Callers must not change them. */
export function tokenize(code: string, language: string | undefined): Token[][] {
  const tokenizer = language === undefined ? undefined : tokenizers.get(language)
  // Shiki would take a carriage return before a line end for a part of it, and drop it.
  if (!tokenizer || code.length > highlightLimits.characters || code.includes('\r\n')) {
    return code.split('\n').map((text) => (text === '' ? [] : [{ text, kind: 'plain' }]))
  }
  const key = `${language}\n${code}`
  const known = memo.get(key)
  if (known) return known
  memoUsed += key.length
  if (memoUsed > memoSize) {
    memo.clear()
    memoUsed = key.length
  }
  const lines = tokenizer(code)
  memo.set(key, lines)
  return lines
}
