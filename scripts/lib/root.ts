import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The root of the checkout. */
export const root: string = fileURLToPath(new URL('../../', import.meta.url))

/** The built command. */
export const cliPath: string = join(root, 'packages/vimhelp-site/bin/vimhelp-site.js')
