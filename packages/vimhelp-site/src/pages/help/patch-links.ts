/** Links the patch numbers in help text to their changes. */
import type { ElementContent } from 'hast'
import { patchNumber } from '../../manual/editors/patch-numbers.ts'

const mention = new RegExp(`(?<![\\w.])${patchNumber.source}(?!\\w|\\.\\d)`, 'g')

/** Gives a URL from the site's root, for a number that the changelog knows. */
export type PatchUrl = (number: string) => string | undefined

/** `value` with its patch numbers linked, if it has any. */
export function linkPatches(
  value: string,
  patchUrl: PatchUrl,
  root: string,
): ElementContent[] | undefined {
  if (value.search(mention) < 0) return undefined
  const nodes: ElementContent[] = []
  let end = 0
  for (const { 0: number, index } of value.matchAll(mention)) {
    const url = patchUrl(number)
    if (!url) continue
    const properties = { href: root + url }
    nodes.push(
      { type: 'text', value: value.slice(end, index) },
      { type: 'element', tagName: 'a', properties, children: [{ type: 'text', value: number }] },
    )
    end = index + number.length
  }
  return [...nodes, { type: 'text', value: value.slice(end) }]
}

/** The numbers in `text` that lead somewhere, and where. */
export function patchUrlsIn(text: string, patchUrl: PatchUrl | undefined): [string, string][] {
  return [...new Set(patchUrl && text.match(mention))].flatMap((number) => {
    const url = patchUrl?.(number)
    return url ? [[number, url]] : []
  })
}
