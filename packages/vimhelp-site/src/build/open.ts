/** From settings to a site that is ready to list its files. */
import type { Settings } from '../config/types.ts'
import { UserError } from '../errors.ts'
import { startScans } from '../history/changelog/index.ts'
import { loadManual } from '../manual/load.ts'
import type { Manual } from '../manual/types.ts'
import type { Run } from '../reporter.ts'
import type { Source } from '../sources/types.ts'
import type { Site } from './site.ts'
import { mainVersions } from './versions.ts'

export async function openSite(settings: Settings, run: Run, previous?: Manual): Promise<Site> {
  const beforeParsing = (sources: Source[]): void => startScans(settings, sources, run)
  const manual = await loadManual({ ...settings, beforeParsing }, run, previous)
  if (manual.errors.length > 0) throw new UserError(manual.errors.join('\n'))
  const [first] = manual.sources
  if (!first && manual.patches.length === 0) throw new UserError('no source has anything to show')
  const title = settings.title ?? (first?.kind === 'vim' ? 'Vim help' : (first?.name ?? 'Patches'))
  const versions = await mainVersions(settings, manual, run)
  return { ...run, settings, manual, title, versions, target: 'site' }
}
