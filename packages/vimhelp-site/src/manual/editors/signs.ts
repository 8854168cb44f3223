/** Reads from a plugin itself which editors it is for, whatever is installed. */
import type { Source } from '../../input/sources/types.ts'
import { neovim } from './neovim.ts'
import type { EditorProfile } from './profile.ts'
import { vim } from './vim.ts'

const luaLine = /^[ \t]*(?:local \w|(?:lua )?require ?\(? ?["']|vim\.[a-z]+[.(])|(?:^| )>lua$/gm
const vimScriptLine = /^[ \t]*:?(?:let [gbs]:|\w?(?:nore)?map |call [\w#]+\()|(?:^| )>vim9?$/gm
const namesBoth =
  /\bvim ?[\d.+]*(?:,| and| or| ?\/| &) ?n(?:eo)?vim\b|\bn(?:eo)?vim(?: and| or| ?\/) ?vim\b/i
/** Fewer lines of Vim script than this say nothing: Neovim runs them too. */
const manyLines = 10

/**
 * The main editor comes first; there is none if nothing tells. `links` are the names that it links
 * to and does not define.
 */
export function editorsBySigns(source: Source, links: string[]): EditorProfile[] {
  const { lua = 0, vimScript = 0, name: folder = '' } = source.code ?? {}
  const texts = source.files.map(({ text }) => text)
  const count = (shape: RegExp): number =>
    texts.reduce((sum, text) => sum + (text.match(shape)?.length ?? 0), 0)
  const [luaLines, vimLines] = [count(luaLine), count(vimScriptLine)]
  const isNamed = (shape: RegExp): boolean => shape.test(source.name) || shape.test(folder)
  const isHeaded = (shape: RegExp): boolean =>
    texts.some((text) => shape.test(text.slice(0, 200).split('\n', 1)[0] ?? ''))
  const linksInto = ({ ownTags }: EditorProfile): boolean => links.some((to) => ownTags.test(to))

  const saysBoth = texts.some((text) => namesBoth.test(text.slice(0, 5000)))
  const servesVim = linksInto(vim) || vimScript > lua || isHeaded(/\bFor Vim\b/i)
  const isNeovims =
    isNamed(/(?<![a-z])n(?:eo)?vim(?![a-z])/i) ||
    (lua > 0 && lua >= vimScript) ||
    isHeaded(/\bFor N(?:eo)?vim\b/i)
  if (isNeovims) return servesVim || (saysBoth && vimScript > 0) ? [neovim, vim] : [neovim]

  const isVims =
    servesVim ||
    saysBoth ||
    isNamed(/^vim-|[-.]vim$/i) ||
    (vimLines >= manyLines && vimLines > luaLines)
  const servesNeovim = linksInto(neovim) || lua > 0
  if (isVims) return servesNeovim || saysBoth || luaLines > 0 ? [vim, neovim] : [vim]
  return servesNeovim || luaLines > vimLines ? [neovim] : []
}
