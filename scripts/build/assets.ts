/** Bundles each `NAME.entry.ts` and `NAME.entry.css` of the site into `dist/assets/NAME.*`. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { build, transform } from 'esbuild'
import { root } from '../lib/root.ts'
import { buildEmbeddedStyles } from './embedded-styles.ts'
import { dist, filesUnder } from './step.ts'
import { withColourFallbacks } from './styles/colour-fallbacks.ts'
import { forOldEngine } from './styles/old-engine.ts'

const browsers = ['chrome111', 'firefox115', 'safari16.4']
/** Qt WebEngine 5.15, in which Zeal shows a docset. */
const oldEngine = 'chrome87'

const outdir = join(dist, 'assets')

export async function buildAssets(): Promise<void> {
  rmSync(outdir, { recursive: true, force: true })
  mkdirSync(outdir, { recursive: true })
  await Promise.all([
    bundle('ts', [...browsers, oldEngine], (script) => script),
    bundle('css', browsers, withColourFallbacks),
    buildEmbeddedStyles(browsers),
  ])
  const styles = readFileSync(join(outdir, 'site.css'), 'utf8')
  const { code } = await transform(styles, { loader: 'css', minify: true, target: oldEngine })
  writeFileSync(join(dist, 'old-engine.css'), forOldEngine(code))
}

async function bundle(
  extension: string,
  target: string[],
  finish: (text: string) => string,
): Promise<void> {
  const suffix = `.entry.${extension}`
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: filesUnder('site/src')
      .filter((file) => file.endsWith(suffix))
      .map((file) => ({ in: file, out: basename(file, suffix) })),
    outdir,
    write: false,
    bundle: true,
    minify: true,
    // Browsers refuse ES modules from file://.
    format: 'iife',
    target,
    conditions: ['vimhelp-source'],
    loader: { '.svg': 'dataurl' },
  })
  for (const { path, text } of outputFiles) writeFileSync(path, finish(text))
}
