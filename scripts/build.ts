/**
 * Builds the packages. `packages/vimhelp-site/dist` gets all that the installed command needs.
 * Steps whose inputs have not changed are skipped; `--types` adds the libraries and declarations.
 */
import { buildAssets } from './build/assets.ts'
import { buildGenerator } from './build/generator.ts'
import { buildPhrases } from './build/phrases.ts'
import { buildRenderer } from './build/renderer.ts'
import { dist, filesUnder, hashOf, unlessFresh } from './build/step.ts'

const inputs = [
  ...['vimhelp-parser', 'vimscript', 'vimhelp-site'].map((name) => `packages/${name}/src`),
  'packages/vimhelp-site/package.json',
  'site/src',
  'site/astro.config.ts',
  'content',
].flatMap(filesUnder)

await unlessFresh('command', inputs, `${dist}/build.json`, async () => {
  await Promise.all([
    buildRenderer(),
    buildAssets(),
    buildPhrases(),
    buildGenerator(hashOf(inputs)),
  ])
})

if (process.argv.includes('--types')) {
  // Loaded late: it imports the generator's source, which needs `-C vimhelp-source`.
  const { buildLibraries } = await import('./build/libraries.ts')
  await buildLibraries()
}
