/** Type-checks all source; tests are left out. */
import { join } from 'node:path'
import { astro, runTool, tsc } from './build/step.ts'
import { root } from './lib/root.ts'

async function checkProjects(): Promise<void> {
  const projects = ['vimhelp-parser', 'vimscript', 'vimhelp-site'].map((name) => `packages/${name}`)
  for (const project of [...projects, 'scripts'])
    await runTool(tsc, ['-p', project, '--noEmit'], root)
}

await Promise.all([checkProjects(), runTool(astro, ['check'], join(root, 'site'))])
console.log('No type errors.')
