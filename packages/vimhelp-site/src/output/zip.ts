/** The site as one zip file, with `index.html` at its top. The same input gives the same bytes. */
import { createWriteStream, renameSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { ZipFile } from 'yazl'
import type { Settings } from '../config/types.ts'
import { UserError } from '../util/errors.ts'
import { displayPath } from '../util/paths.ts'
import type { Run } from '../util/reporter.ts'
import { withSite, writeSite } from './build.ts'
import type { BuildResult } from './result.ts'
import { folderWriter, stagingFolder, writeFailure, writing } from './staging.ts'
import { treeThreads } from './threads/trees.ts'

/** A zip holds local time, so a local date gives the same bytes in every time zone. */
const entryOptions = { mtime: new Date(2000, 0, 1), forceDosTimestamp: true, mode: 0o100644 }

export async function buildZip(settings: Settings, run: Run): Promise<BuildResult> {
  const { out } = settings
  if (writing(out, () => statSync(out, { throwIfNoEntry: false }))?.isDirectory()) {
    throw new UserError(`${displayPath(out)}: this is a folder; choose another --out`)
  }
  const staging = writing(out, () => stagingFolder(out))
  // Families name their files in no fixed order, so the files wait on disk to be sorted.
  const folder = join(staging, 'new')
  const zip = join(staging, 'site.zip')
  const { write, close } = folderWriter(folder, out)
  try {
    const result = await withSite(settings, run, (site) => writeSite(site, out, write), treeThreads)
    const stage = run.reporter.stage('Compressing')
    await compress(folder, close(), zip, run.signal).catch((error: unknown) => {
      run.signal.throwIfAborted()
      throw writeFailure(out, error)
    })
    stage.done()
    writing(out, () => renameSync(zip, out))
    return { ...result, bytes: statSync(out).size }
  } finally {
    close()
    rmSync(staging, { recursive: true, force: true })
  }
}

function compress(folder: string, paths: string[], to: string, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const zip = new ZipFile().on('error', reject)
    for (const path of paths) zip.addFile(join(folder, path), path, entryOptions)
    zip.end()
    pipeline(zip.outputStream, createWriteStream(to), { signal }).then(resolve, reject)
  })
}
