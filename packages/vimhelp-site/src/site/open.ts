/** From settings to a site that is ready to list its files. */
import { setMaxListeners } from 'node:events'
import type { Settings } from '../config/types.ts'
import { startScans } from '../history/changelog/index.ts'
import type { Source } from '../input/sources/types.ts'
import { editorOf } from '../manual/editors/index.ts'
import type { OtherThreads } from '../manual/held-file.ts'
import { loadManual } from '../manual/load.ts'
import { UserError } from '../util/errors.ts'
import { faultLines } from '../util/faults.ts'
import type { Run } from '../util/reporter.ts'
import { createSite } from './create.ts'
import type { Site } from './types.ts'
import { mainVersions } from './versions.ts'

export async function openSite(
  settings: Settings,
  run: Run,
  threads?: OtherThreads,
): Promise<Site> {
  const beforeParsing = (sources: Source[]): void => startScans(settings, sources, run)
  const needsHistory = settings.diffs !== 'none' || Boolean(settings.versions?.length)
  // Each language, thread and git listens for the end of the run, and Node warns from eleven on.
  setMaxListeners(0, run.signal)
  const manual = await loadManual({ ...settings, needsHistory, beforeParsing, threads }, run)
  if (manual.errors.length > 0) throw new UserError(faultLines(manual.errors))
  if (manual.sources.length === 0 && manual.patches.length === 0)
    throw new UserError('no source has anything to show')
  const title = settings.title ?? titleOf(manual.sources)
  const versions = await mainVersions(settings, manual, run)
  return createSite({ ...run, settings, manual, title, versions, target: 'site' })
}

/** An editor's manual after a plugin is there to be linked to, and does not name the site. */
function titleOf(sources: Source[]): string {
  const [first] = sources
  const editor = editorOf(first).name
  if (first?.kind === 'editor') return `${editor} help`
  const plugins = sources.filter(({ kind }) => kind === 'plugin').map(({ name }) => name)
  if (plugins.length > 2) return `${editor} plugin help`
  return plugins.join(' and ') || (first?.name ?? 'Patches')
}
