/** Gives a test run one temporary folder, with a cache of its own in it. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export function setup(): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'vimhelp-test-')))
  process.env.VIMHELP_TEST_FOLDER = folder
  process.env.VIMHELP_SITE_CACHE = join(folder, 'cache')
  return () => rmSync(folder, { recursive: true, force: true })
}
