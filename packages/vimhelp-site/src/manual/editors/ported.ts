/** Neovim names the patches and commits that it takes from Vim as `vim-patch:9.1.0027`. */

import { gitTagOf } from './patch-numbers.ts'
import { vim } from './vim.ts'

export interface PortedLink {
  start: number
  end: number
  url: string
  /** The patch's number, or the commit's id. */
  name: string
}

/** One patch or commit, several between commas, or a series such as `8.2.{0001,0002}`. */
const mention = /\bvim-patch:(?: ?partial:)? ?((?:[\da-z.{}]|,(?= ?\d) ?){1,400})/gi
const part = /(\d\.\d)\.\{|(?<![\w.])(?:(\d\.\d[a-z]?\.\d{3,4})|([\da-f]{7,40})|(\d{3,4}))\b/g

/** Links to those of Vim's changes that `text` names: on this site if it has them. */
export function portedLinks(
  text: string,
  patchUrl: ((number: string) => string | undefined) | undefined,
): PortedLink[] {
  return [...text.matchAll(mention)].flatMap(({ 0: whole, 1: list = '', index }) => {
    const offset = index + whole.length - list.length
    let series: string | undefined
    return [...list.matchAll(part)].flatMap((found) => {
      const [written, opened, full, commit, short] = found
      series = opened ?? series
      const number = full ?? (short && series && `${series}.${short}`)
      const name = number || commit
      if (!name) return []
      const url =
        (number && patchUrl?.(number)) ||
        `${vim.repositoryUrl}/commit/${number ? gitTagOf(number) : name}`
      const start = offset + found.index
      return { start, end: start + written.length, url, name }
    })
  })
}
