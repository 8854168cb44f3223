/** A whole build: settings in, a folder out. */
import type { Settings } from '../config/types.ts'
import { diagnosticsOf } from '../manual/check/diagnostics.ts'
import type { HelpDocument } from '../manual/types.ts'
import { patchWarnings } from '../pages/changes/warnings.ts'
import { openSite } from '../site/open.ts'
import type { Site } from '../site/types.ts'
import { pruneCache } from '../util/cache.ts'
import type { Run } from '../util/reporter.ts'
import { eachFile } from './files.ts'
import { replaceFolder, type WriteFile } from './out-folder.ts'
import type { BuildResult } from './result.ts'
import { treeThreads } from './threads/trees.ts'

export function buildFolder(settings: Settings, run: Run): Promise<BuildResult> {
  return replaceFolder(settings.out, (write) =>
    withSite(settings, run, (site) => writeSite(site, settings.out, write), treeThreads),
  )
}

/**
 * Opens a site for one use. When that fails, whatever else is still working on it stops. A use
 * that reaches trees only through their jobs can let other threads hold them.
 */
export async function withSite<Result>(
  settings: Settings,
  run: Run,
  use: (site: Site) => Promise<Result>,
  threadsFor?: typeof treeThreads,
): Promise<Result> {
  const finished = new AbortController()
  const signal = AbortSignal.any([run.signal, finished.signal])
  try {
    const result = await use(
      await openSite(settings, { ...run, signal }, threadsFor?.(settings, signal)),
    )
    pruneCache()
    return result
  } finally {
    finished.abort()
  }
}

export async function writeSite(site: Site, out: string, write: WriteFile): Promise<BuildResult> {
  const result = { out, files: 0, bytes: 0, ...describeHelpFiles(site.manual.documents) }
  const stage = site.reporter.stage('Writing files')
  await eachFile(site, async (file) => {
    const content = await file.content()
    write(file.path, content)
    result.files++
    result.bytes += Buffer.byteLength(content)
    stage.tick()
  })
  stage.done()
  result.diagnostics.push(...patchWarnings(site.manual.patches, (await site.history()).changelog))
  return result
}

export function describeHelpFiles(
  documents: HelpDocument[],
): Omit<BuildResult, 'out' | 'files' | 'bytes'> {
  return {
    helpFiles: documents.length,
    tags: documents.reduce((sum, document) => sum + document.tags.length, 0),
    diagnostics: documents.flatMap(({ file }) => diagnosticsOf(file)),
  }
}
