/** Compiles the Astro pages into the generator's `dist/renderer`. */
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../lib/root.ts'
import { astro, dist, filesUnder, runTool, unlessFresh } from './step.ts'

export function buildRenderer(): Promise<void> {
  const out = join(dist, 'renderer')
  const site = join(root, 'site')
  const inputs = [
    ...filesUnder('site/src').filter((file) => !/^site\/src\/(scripts|styles)\//.test(file)),
    ...filesUnder('packages/vimhelp-parser/src/links'),
    'site/astro.config.ts',
  ]
  return unlessFresh('renderer', inputs, out, async () => {
    await runTool(astro, ['build'], site)
    rmSync(out, { recursive: true, force: true })
    cpSync(join(site, 'dist/server'), out, { recursive: true })
    // Astro records where it was built, and does not look there again.
    for (const file of filesUnder('packages/vimhelp-site/dist/renderer')) {
      const code = readFileSync(join(root, file), 'utf8')
        .replaceAll(pathToFileURL(root).href, 'file:///c:/vimhelp-site/')
        .replaceAll(root, '/vimhelp-site/')
      writeFileSync(join(root, file), code)
    }
  })
}
