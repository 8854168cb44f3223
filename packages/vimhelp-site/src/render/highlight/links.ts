/** Which help tag a token names. */
import { fullCommandName } from '@vimhelp-site/vimscript'
import type { TagContext, TagIndex } from 'vimhelp-parser'
import { tagUrl } from '../../manual/urls.ts'
import type { TokenKind } from './theme.ts'
import type { Token } from './tokenize.ts'

export type TagLookup = Pick<TagIndex, 'get'>
/** `rest` is what follows the token on its line. */
export type TokenLinker = (token: Token, rest: Token[]) => string | undefined

/** The tags to try for each kind of token, best first. */
const tagNames: Partial<Record<TokenKind, (text: string, rest: Token[]) => string[]>> = {
  command: (text, rest) => [
    ...formTags(fullCommandName(text), rest),
    `:${fullCommandName(text)}`,
    `:${text}`,
  ],
  userCommand: (text) => [`:${text}`],
  builtin: (text) => [`${text}()`],
  // Only an autoload function: a short name such as `Add` is the example's own.
  function: (text) => (text.includes('#') ? [`${text}()`] : []),
  option: (text) => [`'${text}'`, `'${text.replace(/^(no|inv)/, '')}'`],
  vimVariable: (text) => [text],
  event: (text) => [text],
}

/** Forms of a command that have help of their own, which its arguments tell apart. */
function formTags(command: string | undefined, rest: Token[]): string[] {
  if (command !== 'let' && command !== 'autocmd') return []
  const after = rest.map(({ text, kind }) => (kind === 'comment' ? '' : text)).join('')
  if (command === 'let') {
    const sign = /^\s*([&$@])/.exec(after)?.[1]
    return sign ? [`:let-${sign}`] : []
  }
  if (!after.startsWith('!')) return []
  // At most a group, events and a pattern; a further word is a command to add.
  const words = after
    .slice(1)
    .replace(/\s\|.*|^\|.*/, '')
    .trim()
    .split(/\s+/)
  const event = rest.find(({ kind }) => kind === 'event')?.text
  const hasGroup = event === undefined ? words[1] === '*' : !words[0]?.startsWith(event)
  return words.length <= (hasGroup ? 3 : 2) ? ['autocmd-remove'] : []
}

export function tokenLinker(tags: TagLookup, context: TagContext, page: string): TokenLinker {
  return ({ kind, text, tag, isLocal }, rest) => {
    for (const name of tag ? [tag] : (tagNames[kind]?.(text, rest) ?? [])) {
      const target = tags.get(name, context)
      if (!target) continue
      // Any plugin may have a `:Run` or an `:Open`, as those that come with Vim do.
      const isForeign = target.outside !== undefined || target.source !== context.source
      return isForeign && (isLocal || /^:[A-Z][a-z]+$/.test(name))
        ? undefined
        : tagUrl(target, page)
    }
    return undefined
  }
}
