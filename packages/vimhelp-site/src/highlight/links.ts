/** Which help tag a token of Vim script names. */
import { fullCommandName } from '@vimhelp-site/vimscript'
import type { TagContext, TagIndex } from 'vimhelp-parser'
import { tagUrl } from '../manual/urls.ts'
import type { TokenKind } from './theme.ts'
import type { Token } from './tokenize.ts'

export type TokenLinker = (token: Token) => string | undefined

/** The tags to try for each kind of token, best first. */
const tagNames: Partial<Record<TokenKind, (text: string) => string[]>> = {
  command: (text) => [`:${fullCommandName(text)}`, `:${text}`],
  userCommand: (text) => [`:${text}`],
  builtin: (text) => [`${text}()`],
  // Only an autoload function: a short name such as `Add` is the example's own.
  function: (text) => (text.includes('#') ? [`${text}()`] : []),
  option: (text) => [`'${text}'`, `'${text.replace(/^(no|inv)/, '')}'`],
  vimVariable: (text) => [text],
  event: (text) => [text],
}

/** Gives the linker for one page. The answers are kept until another page is asked for. */
export function tokenLinker(tags: TagIndex): (context: TagContext, page: string) => TokenLinker {
  let current = ''
  let urls = new Map<string, string | undefined>()
  return (context, page) => {
    const place = `${page}\n${context.lang}\n${context.source}`
    if (place !== current) [current, urls] = [place, new Map()]
    const known = urls
    return ({ kind, text }) => {
      const names = tagNames[kind]
      if (!names) return undefined
      const key = `${kind} ${text}`
      if (!known.has(key)) {
        const target = names(text)
          .map((name) => tags.get(name, context))
          .find(Boolean)
        known.set(key, target && tagUrl(target, page))
      }
      return known.get(key)
    }
  }
}
