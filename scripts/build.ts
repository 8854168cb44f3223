/**
 * Builds the packages. `packages/vimhelp-site/dist` gets all that the installed command needs.
 * Steps whose inputs have not changed are skipped; `--types` adds the libraries and declarations.
 */
import { buildAssets } from './build/assets.ts'
import { buildGenerator } from './build/generator.ts'
import { buildRenderer } from './build/renderer.ts'

await Promise.all([buildRenderer(), buildAssets(), buildGenerator()])
if (process.argv.includes('--types')) await (await import('./build/libraries.ts')).buildLibraries()
