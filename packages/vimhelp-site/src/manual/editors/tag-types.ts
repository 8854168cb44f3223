/** What Vim's and Neovim's conventions for naming tags say of the thing that a tag names. */
import { errorTag } from './error-tags.ts'

/** What a tag's spelling says for sure, whatever it stands beside. The first row that fits wins. */
const spellings: [shape: RegExp, type: string][] = [
  [errorTag, 'Error'],
  [/^[A-Za-z][\w.]+:\w+\(\)$/, 'Method'],
  [/^[\w<][^\s()]*\(\)$/, 'Function'],
  [/^'\w[^']*'$/, 'Option'],
  [/^:(?![a-z]+-[a-z]|\w+_)./, 'Command'],
  [/^[bgtvw]:[\w#{]/, 'Variable'],
  [/^(?:vim|uv)\.(?:\w+\.)*(?:[A-Z][a-z]\w*|\w+_t)$|^uv_\w+_t$|^TS[A-Z][a-z]+$/, 'Class'],
  [/^vim\.(?:\w+\.)*[A-Z_]+$/, 'Constant'],
  [/^nvim_\w+_event$/, 'Event'],
  [/^\$[A-Z_]{2,}$/, 'Environment'],
  [/^hl-\w/, 'Style'],
  [/^-{1,2}[A-Za-z][\w-]*$/, 'Parameter'],
  [/^\/(\\|\W$|\[)/, 'Operator'],
  [/^([icvot]_)?(CTRL-|<[^>]+>)/, 'Shortcut'],
]

/** `tags` are those of one file. The types are named as API references name them. */
export function typesBySpelling(tags: string[]): (tag: string) => string | undefined {
  const owners = new Set(tags.map((tag) => /^(.+[.:])\w+\(\)$/.exec(tag)?.[1]))
  /** A Lua name is told by the functions that are named after it. */
  function luaType(tag: string): string | undefined {
    if (owners.has(`${tag}:`)) return 'Class'
    if (!/^\w+(?:\.\w+)+$/.test(tag) || /\.(?:txt|n?vim|lua|\d+)$/.test(tag)) return undefined
    if (owners.has(`${tag}.`)) return 'Module'
    if (/\.[A-Z][a-z]\w*$/.test(tag)) return 'Class'
    return tag.startsWith('vim.') ? 'Variable' : undefined
  }
  return (tag) => spellings.find(([shape]) => shape.test(tag))?.[1] ?? luaType(tag)
}
