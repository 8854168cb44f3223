/** Of an entry's many tags, the name that a reader knows it by. */
import { fullNames, shownAs } from './editors/tag-names.ts'

/**
 * The most used of the tags that the signatures show, spelled in full: `:delete` for `:d[elete]`,
 * whose tags include `:dp`. `tag` leads to the entry; `name` differs where no tag spells it out.
 */
export function mainName(
  tags: string[],
  signatures: string,
  use: (tag: string) => number,
): { tag: string; name: string } | undefined {
  const isShown = (tag: string): boolean => shownAs(signatures, tag) !== undefined
  // A key's name is as good as the code that a signature may have for it: `<F2>` beside `t_k2`.
  const [first, ...others] = tags.some(isShown)
    ? tags.filter((tag) => isShown(tag) || /^<.+>$/.test(tag))
    : tags
  if (first === undefined) return undefined
  const best = others.reduce((a, b) => (use(a) >= use(b) ? a : b), first)
  const full = fullNames(tags, (tag) => tag.startsWith('t_')).get(best) ?? best
  const name = shownAs(signatures, full) ?? shownAs(signatures, best) ?? full
  return { tag: tags.includes(name) ? name : best, name }
}
