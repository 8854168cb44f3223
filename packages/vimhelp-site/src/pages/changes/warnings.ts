/** What a build says about the patch files that it shows. */
import { basename } from 'node:path'
import type { Changelog } from '../../history/changelog/types.ts'
import type { PatchSource } from '../../input/sources/types.ts'
import { diagnosticsOf } from '../../manual/check/diagnostics.ts'
import type { Diagnostic } from '../../util/diagnostic.ts'

const cure = 'Building it beside its repository restores it, if it names its commit.'

/** A damaged copy whose commit is shown in its place has nothing left to warn of. */
export function patchWarnings(patches: PatchSource[], { logs }: Changelog): Diagnostic[] {
  const items = logs.flatMap(({ items }) => items)
  const stillDamaged = new Set(items.map(({ patch, fileName }) => patch?.damage[0] && fileName))
  return patches.flatMap(({ origin, changes, file }) => {
    const rules = new Set(
      changes.flatMap(({ damage }) => damage.map(({ kind }) => `patch-${kind}`)),
    )
    const all = diagnosticsOf(file)
    if (!stillDamaged.has(basename(origin))) return all.filter(({ rule }) => !rules.has(rule))
    const last = all.findLast(({ rule }) => rules.has(rule))
    return all.map((one) => (one === last ? { ...one, message: `${one.message} ${cure}` } : one))
  })
}
