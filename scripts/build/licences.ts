import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../lib/root.ts'

/** The licence of each package that one of the bundled `files` comes from. */
export function licenceNotices(files: string[]): string {
  const folders = files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [])
  const notices = [...new Set(folders)].map((folder) => {
    const read = (name: string): string => readFileSync(join(root, folder, name), 'utf8')
    const { name, license } = JSON.parse(read('package.json')) as { name: string; license: string }
    const file = readdirSync(join(root, folder)).find((one) => /^licen[cs]e/i.test(one))
    return `${name} (${license})\n\n${file ? read(file).trim() : ''}\n`
  })
  return notices.sort().join(`\n${'-'.repeat(78)}\n`)
}
