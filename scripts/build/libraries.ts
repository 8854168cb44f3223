/** What programs and editors need: the two pure packages, declarations, the config's schema. */
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { configJsonSchema } from '../../packages/vimhelp-site/src/config/schema.ts'
import { root } from '../lib/root.ts'
import { dist, filesUnder, generator, runTool, tsc, unlessFresh } from './step.ts'

export async function buildLibraries(): Promise<void> {
  await Promise.all([
    compile('vimhelp-parser', 'dist', 'tsconfig.json'),
    compile('vimscript', 'dist', 'tsconfig.json'),
    compile('vimhelp-site', 'dist/types', 'tsconfig.types.json'),
  ])
  writeFileSync(join(dist, 'config.schema.json'), JSON.stringify(configJsonSchema(), null, 2))
  cpSync(join(root, 'README.md'), join(generator, 'README.md'))
}

function compile(name: string, output: string, project: string): Promise<void> {
  const folder = join(root, 'packages', name)
  cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'))
  return unlessFresh(name, filesUnder(`packages/${name}/src`), join(folder, output), () => {
    rmSync(join(folder, output), { recursive: true, force: true })
    return runTool(tsc, ['-p', project], folder)
  })
}
