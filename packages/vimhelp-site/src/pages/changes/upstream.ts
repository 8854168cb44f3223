/** Where a change is on the web. */
import type { Item, LogSource } from '../../history/changelog/types.ts'
import { commitPage } from '../../input/sources/forges.ts'
import { profileOf } from '../../manual/editors/index.ts'
import { gitTagOf, isPatch } from '../../manual/editors/patch-numbers.ts'

/** Mirrors and cut-down copies of Vim have commit ids of their own, but upstream's tags. */
export function commitUrl({ commit, number = '' }: Item, source?: LogSource): string | undefined {
  if (!source?.url || !/^https?:\/\//i.test(source.url)) return undefined
  const { numbersPatches, firstTaggedRelease = Infinity } = profileOf(source) ?? {}
  const isTagged = commit
    ? commit.gitTags?.includes(gitTagOf(number))
    : isPatch(number) && Number.parseFloat(number) >= firstTaggedRelease
  if (numbersPatches && isTagged) return commitPage(source.url, gitTagOf(number))
  return commit && source.repository?.isAtUrl ? commitPage(source.url, commit.id) : undefined
}
